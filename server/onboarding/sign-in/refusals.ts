import { quoted } from '@/server/clients/remote-error';
import type { Problem } from '../schemas';

export const ASK_GLOBAL_ADMIN =
  'Send this link to a Global Administrator, who can carry on where you left off, or follow the steps by hand.';

const NEEDS_APPROVAL: Problem = {
  cause: 'consent_policy',
  message: `Your account may not approve apps for this organisation. ${ASK_GLOBAL_ADMIN}`,
};
const OTHER_TENANT: Problem = {
  cause: 'wrong_tenant',
  message:
    'That account belongs to another organisation. Sign in with an administrator of the one that this link is for.',
};
const BLOCKED: Problem = {
  cause: 'consent_policy',
  message:
    "Your organisation's sign-in policy stopped this. Complete what Microsoft asks for and try again, or follow the steps by hand.",
};

const BY_CODE: Record<string, Problem> = {
  65004: {
    cause: 'declined',
    message: 'The permissions were declined, so nothing was changed. Sign in again, or follow the steps by hand.',
  },
  65001: NEEDS_APPROVAL,
  90094: NEEDS_APPROVAL,
  90095: NEEDS_APPROVAL,
  90099: {
    cause: 'role',
    message:
      "A partner's account cannot approve this app. The organisation's own Global Administrator has to open this link.",
  },
  50020: OTHER_TENANT,
  90072: OTHER_TENANT,
  50076: BLOCKED,
  50079: BLOCKED,
  50105: BLOCKED,
  53000: BLOCKED,
  53003: BLOCKED,
};

export const WRONG_TENANT = OTHER_TENANT;

/** Entra's refusal of a sign-in, in words for the administrator who met it. */
export function explainSignInRefusal(description: string): Problem {
  const known = BY_CODE[/AADSTS(\d+)/.exec(description)?.[1] ?? ''];
  return (
    known ?? {
      cause: 'other',
      message: `Signing in did not work. Try again, or follow the steps by hand.${quoted(description)}`,
    }
  );
}
