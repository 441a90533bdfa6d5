import { z } from 'zod';
import { CLOUD_NAMES } from './hosts';
import { findBrokenReferences } from './model/references';

const count = z.int().positive();
const milliseconds = z.number().min(0).max(3_600_000);
const guid = z.guid().toLowerCase();
const name = z.string().min(1);
const relativePath = z.string().regex(/^[^/]+(\/[^/]+)*$/, 'Expected a path without a slash at either end');
const maskHalf = z.union([z.string().regex(/^\d+$/), z.int().min(0)]).transform(String);

const principals = z.array(name).default([]);
/** Absent: the object inherits. Empty: it is unique, and nobody holds it. */
const grants = z.array(z.tuple([name, name])).optional();

const link = z.object({
  id: z.guid(),
  kind: z.enum(['OrganizationView', 'OrganizationEdit', 'AnonymousView', 'AnonymousEdit', 'Flexible']),
  audience: z.enum(['anyone', 'organization', 'people']),
  members: principals,
  expires: z.union([z.iso.datetime({ offset: true }), z.iso.date()]).optional(),
  password: z.boolean().default(false),
});

const item = z.object({
  id: z.int32().positive(),
  name,
  grants,
  links: z.array(link).optional(),
  get items() {
    return z.array(item).optional();
  },
});

const list = z.object({
  title: name,
  path: relativePath,
  kind: z.enum(['library', 'list']).default('library'),
  grants,
  items: z.array(item).default([]),
  hidden: z.boolean().default(false),
  system: z.boolean().default(false),
  unreadable: z.boolean().default(false),
  fillTo: z.int32().min(0).default(0),
  stallMs: milliseconds.default(0),
  maxPageSize: count.optional(),
});

const web = z.object({
  path: relativePath,
  title: name,
  grants,
  lists: z.array(list).optional(),
  get webs() {
    return z.array(web).optional();
  },
});

const site = z.object({
  ...web.shape,
  path: z.string().regex(/^(\/|(\/[^/]+)+)$/, 'Expected "/" or a path such as "/sites/hr"'),
  personal: z.boolean().default(false),
  appCatalog: z.boolean().default(false),
  state: z.enum(['locked', 'archived', 'denied']).optional(),
  readOnly: z.boolean().default(false),
  redirectTo: z.url().optional(),
  admins: principals,
  groups: z.array(z.object({ title: name, members: principals })).default([]),
  roles: z.array(z.object({ name, high: maskHalf, low: maskHalf })).default([]),
});

export const ADMIN_ROLES = [
  'Global Administrator',
  'Privileged Role Administrator',
  'Cloud Application Administrator',
] as const;

const user = z.object({
  upn: z.string().includes('@'),
  name,
  enabled: z.boolean().default(true),
  role: z.enum(ADMIN_ROLES).optional(),
  jobTitle: name.optional(),
  department: name.optional(),
  mailbox: z.union([z.literal(false), z.strictObject({ address: name, maxMegabytes: count }).partial()]).optional(),
  deleted: z.boolean().default(false),
});

const group = z.object({
  id: z.guid(),
  name,
  kind: z.enum(['security', 'm365', 'role']).default('security'),
  members: principals,
  owners: principals,
  deleted: z.boolean().default(false),
});

// Strict, because a misspelt fault would leave a test passing without the fault.
const behaviour = z
  .strictObject({
    latencyMs: milliseconds,
    unitsPerMinute: count,
    failEvery: count,
    tokenUses: count,
    denyGraph: z.array(name),
    sharingCallsPerFiveMinutes: count,
    quotaWindowSeconds: count,
    nextLinkHost: name,
    uploadHost: name,
    emptyPages: z.boolean(),
    batchStopsAtFailure: z.boolean(),
    discoveryListsSubsites: z.boolean(),
    expandedItemPagesFail: z.boolean(),
    denySharingInformation: z.boolean(),
    linksOmittedFromAssignments: z.boolean(),
    consentPolicy: z.literal('approval'),
    signsInAs: guid,
    replicationLag: z.int().min(0),
    maxCertificateDays: count,
    refuseKeyRolling: z.boolean(),
    refuseSelfRemoval: z.boolean(),
    opaqueTokens: z.boolean(),
    siteGrantsStartAsWrite: z.boolean(),
    dropChanges: z.boolean(),
    logAdminChanges: z.boolean(),
    omitLinkEdits: z.boolean(),
    itemPermissionChangesAtListScopeOnly: z.boolean(),
    inheritanceChangesNeedAllFlags: z.boolean(),
    expiredChangeTokensAnswerEmpty: z.boolean(),
    changeTokenErrorStatus: z.literal([400, 500]),
    maxChangesPerPage: count,
    ignoreWrites: z.boolean(),
    webResetResetsLists: z.boolean(),
  })
  .partial();

const tenant = z.object({
  tenantId: guid,
  domain: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]*$/i, 'Expected the first label of the SharePoint host, such as "contoso"')
    .toLowerCase(),
  name,
  cloud: z.enum(CLOUD_NAMES).default('commercial'),
  language: z.enum(['en', 'nl', 'fr']).default('en'),
  users: z.array(user).default([]),
  groups: z.array(group).default([]),
  sites: z.array(site).default([]),
  behaviour: behaviour.default({}),
  directory: z.record(z.string(), z.unknown()).optional(),
  powerPlatform: z.record(z.string(), z.unknown()).optional(),
});

export const tenantFileSchema = tenant.superRefine((file, context) => {
  for (const message of findBrokenReferences(file)) context.addIssue({ code: 'custom', message });
});

/** A tenant and its parts, as they are written. */
export type TenantFile = z.input<typeof tenant>;
export type SiteFile = z.input<typeof site>;
export type WebFile = z.input<typeof web>;
export type ListFile = z.input<typeof list>;
export type ItemFile = z.input<typeof item>;
export type LinkFile = z.input<typeof link>;
export type Grant = [principal: string, role: string];

/** The same once parsed, with their defaults filled in. */
export type TenantSpec = z.output<typeof tenant>;
export type UserSpec = z.output<typeof user>;
export type GroupSpec = z.output<typeof group>;
export type SiteSpec = z.output<typeof site>;
export type WebSpec = z.output<typeof web>;
export type ListSpec = z.output<typeof list>;
export type ItemSpec = z.output<typeof item>;
export type LinkSpec = z.output<typeof link>;
export type Behaviour = z.output<typeof behaviour>;
export type AdminRole = (typeof ADMIN_ROLES)[number];
export type Language = TenantSpec['language'];
