import type { OperationOutput } from '@/server/api/handlers';

/** The API's answers, under the names that the interface uses for them. */

export type Customer = OperationOutput<'getTenant'>;
export type Credential = NonNullable<Customer['credential']>;
export type Scan = OperationOutput<'listJobs'>['items'][number];
export type Target = OperationOutput<'listTargets'>['items'][number];
export type Deviation = OperationOutput<'getDeviation'>;
export type Finding = OperationOutput<'listFindings'>['items'][number];
export type FindingEvent = OperationOutput<'listFindingEvents'>['items'][number];
export type CheckSetting = OperationOutput<'updateCheckSetting'>;
export type SharingLink = NonNullable<Deviation['link']>;
export type Member = OperationOutput<'listMembers'>['items'][number];
export type LinkSummary = OperationOutput<'summarizeLinks'>;
export type User = OperationOutput<'updateUser'>;
export type Account = OperationOutput<'getAccount'>;
export type ApiToken = OperationOutput<'listTokens'>['items'][number];
export type AuditEntry = OperationOutput<'listAuditEntries'>['items'][number];
export type SiteListPreview = OperationOutput<'previewSiteList'>;
export type OnboardingLink = OperationOutput<'getLink'>;
export type NewLink = OperationOutput<'createLink'>;
export type Invitation = OperationOutput<'getInvitation'>;
export type InvitedApp = Invitation['apps'][number];
