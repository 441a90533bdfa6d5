/** The words of mail. Safe to import in the browser. */

export const MAIL_PURPOSES = ['report', 'test', 'invitation', 'password_reset', 'onboarding', 'alert'] as const;
export type MailPurpose = (typeof MAIL_PURPOSES)[number];

const WITH_SECRET_LINK: string[] = ['invitation', 'password_reset', 'onboarding'] satisfies MailPurpose[];

/** A secret link in Sent Items would let whoever reads the mailbox take over an account. */
export const goesToSentItems = (purpose: string) => !WITH_SECRET_LINK.includes(purpose);

/** `failed`: surely nothing went. `unknown`: it may have gone, so only a person sends it again. */
export const MAIL_STATUSES = ['waiting', 'sending', 'sent', 'failed', 'unknown'] as const;
export type MailStatus = (typeof MAIL_STATUSES)[number];

export const MAILS_KEPT_DAYS = 90;
