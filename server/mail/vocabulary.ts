/** The words of mail. Safe to import in the browser. */

export const MAIL_PURPOSES = ['report', 'test', 'invitation', 'password_reset', 'onboarding', 'alert'] as const;
export type MailPurpose = (typeof MAIL_PURPOSES)[number];

/** `failed`: surely nothing went. `unknown`: it may have gone, so only a person sends it again. */
export const MAIL_STATUSES = ['waiting', 'sending', 'sent', 'failed', 'unknown'] as const;
export type MailStatus = (typeof MAIL_STATUSES)[number];

export const MAILS_KEPT_DAYS = 90;
