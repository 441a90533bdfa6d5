import { z } from 'zod';
import { API_APP_IDS, APP_PURPOSES, type Api } from '../clients/permissions';
import { time } from '../schemas';
import { cloud } from '../tenants/schemas';
import { LINK_STATES, PROBLEM_CAUSES, STEP_NAMES, STEP_STATUSES } from './vocabulary';

export const stepSchema = z
  .object({ name: z.enum(STEP_NAMES), status: z.enum(STEP_STATUSES), detail: z.string().nullable() })
  .meta({ id: 'OnboardingStep' });

export const problemSchema = z
  .object({ cause: z.enum(PROBLEM_CAUSES), message: z.string() })
  .meta({ id: 'OnboardingProblem' });

export type Step = z.output<typeof stepSchema>;
export type Problem = z.output<typeof problemSchema>;

const linkFields = {
  purpose: z.enum(['connect', 'disconnect']),
  state: z.enum(LINK_STATES),
  name: z.string().meta({ description: "The customer's." }),
  tenant_id: z.guid(),
  cloud,
  sources: z.array(z.string()),
  selected_sites: z.array(z.string()).nullable(),
  take_access: z.boolean(),
  route: z.enum(['automated', 'guided']).nullable().meta({ description: 'Of the latest attempt.' }),
  steps: z.array(stepSchema),
  problem: problemSchema.nullable().meta({ description: 'Why the latest attempt stopped.' }),
  missing_permissions: z.array(z.string()),
  expires_at: time,
};

export const linkSchema = z
  .object({
    id: z.guid(),
    tenant_profile_id: z.guid(),
    ...linkFields,
    signed_in_as: z.string().nullable(),
    mail_id: z.guid().nullable().meta({ description: 'The mail that carries the link, if any.' }),
    created_by: z.string(),
    created_at: time,
    ended_at: time.nullable(),
  })
  .meta({ id: 'OnboardingLink' });

export const newLinkSchema = linkSchema.extend({
  url: z.string().meta({ description: 'Secret, and shown only this once.' }),
});

const appSchema = z.object({
  purpose: z.enum(APP_PURPOSES),
  name: z.string().meta({ description: 'What to call the app registration.' }),
  client_id: z.guid().nullable().meta({ description: 'If the app exists already.' }),
  permissions: z.array(z.object({ api: z.enum(Object.keys(API_APP_IDS) as Api[]), name: z.string() })),
  certificate: z.object({ thumbprint: z.string(), expires_at: time }).nullable(),
});

/** All that whoever holds a link may know. */
export const invitationSchema = z
  .object({
    ...linkFields,
    provider_name: z.string(),
    automated: z.boolean().meta({ description: 'Whether signing in to Microsoft is on offer.' }),
    sign_in_scopes: z.array(z.string()).meta({ description: 'The delegated permissions that signing in asks for.' }),
    apps: z.array(appSchema),
  })
  .meta({ id: 'Invitation' });

export const bySecret = z.strictObject({ secret: z.string().max(200) });
