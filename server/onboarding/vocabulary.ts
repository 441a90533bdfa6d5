/** The words of onboarding. Safe to import in the browser. */

export const LINK_STATES = ['open', 'working', 'needs_attention', 'completed', 'revoked', 'expired'] as const;

export const STEP_NAMES = [
  'sign_in',
  'app',
  'principal',
  'grants',
  'sites',
  'verify',
  'first_scan',
  'remove',
  'confirm_removal',
  'clean_up',
] as const;
export type StepName = (typeof STEP_NAMES)[number];

/** A step that is `waiting` is being tried again until Microsoft has caught up. */
export const STEP_STATUSES = ['pending', 'running', 'waiting', 'done', 'failed'] as const;

export const PROBLEM_CAUSES = [
  'role',
  'consent_policy',
  'credential_policy',
  'declined',
  'wrong_tenant',
  'not_working',
  'other',
] as const;
export type ProblemCause = (typeof PROBLEM_CAUSES)[number];

/** The lifetimes that the guided route offers, for tenants whose policy refuses two years. */
export const CERTIFICATE_DAYS = [730, 365, 180, 90, 30, 14] as const;

export const linkPath = (secret: string) => `/onboard/${secret}`;

/** Where a browser goes to start the administrator's sign-in. */
export const signInPath = (secret: string) => `${linkPath(secret)}/sign-in`;

/** Where a return from Microsoft ends up when it belongs to no sign-in of this browser. */
export const INTERRUPTED_PATH = '/onboard/interrupted';
