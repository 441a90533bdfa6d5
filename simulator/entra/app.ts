import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { SITE_GRANT_ROLES } from '../model/site-grants';

const certificate = z.string().transform((pem, context) => {
  try {
    return new X509Certificate(pem);
  } catch (error) {
    context.addIssue({ code: 'custom', message: `Expected a certificate in PEM (${error})` });
    return z.NEVER;
  }
});

const roles = z.strictObject({
  graph: z
    .array(z.string())
    .default(['Sites.Read.All', 'GroupMember.Read.All', 'User.Read.All', 'RoleManagement.Read.Directory']),
  sharepoint: z.array(z.string()).default(['Sites.FullControl.All']),
});

const upn = z.string().toLowerCase();

/** What Exchange has been told of an app. No token shows it. */
const exchange = z.strictObject({
  /** RBAC for Applications: roles by mailbox. */
  roles: z.record(upn, z.array(z.string())).optional(),
  /** The only mailboxes for which Entra's grants count. */
  accessPolicy: z.array(upn).optional(),
});

export type ExchangeAccess = z.output<typeof exchange>;

/** An app as a tenant's admin has registered it and consented to it. */
export const appSchema = z.strictObject({
  certificate: certificate.optional(),
  secret: z.string().min(1).optional(),
  roles: roles.prefault({}),
  sites: z.record(z.string(), z.enum(SITE_GRANT_ROLES)).default({}),
  exchange: exchange.optional(),
  disabled: z.boolean().default(false),
});

export type AppRegistration = z.input<typeof appSchema>;
