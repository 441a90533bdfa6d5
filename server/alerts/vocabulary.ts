/** The words of alerts. Safe to import in the browser. */

export const WEBHOOK_FORMATS = ['json', 'teams', 'slack', 'mail'] as const;
export type WebhookFormat = (typeof WEBHOOK_FORMATS)[number];

/** The formats that are posted to an address. */
export type PostedFormat = Exclude<WebhookFormat, 'mail'>;

/** Where webhooks may point: public https addresses, anywhere at all, or this machine and nowhere else. */
export const ADDRESS_POLICIES = ['public', 'any', 'loopback'] as const;
export type AddressPolicy = (typeof ADDRESS_POLICIES)[number];

export const ALERT_REASONS = ['opened', 'reopened', 'rose'] as const;

export const DELIVERY_STATUSES = ['waiting', 'sending', 'delivered', 'failed'] as const;

/** Why an attempt failed. Codes, because an error's own text can hold the address or the receiver's answer. */
export const DELIVERY_PROBLEMS = [
  'rejected',
  'redirected',
  'timeout',
  'unknown_host',
  'unreachable',
  'certificate',
  'address_refused',
  'key_missing',
  'switched_off',
  'customer_left_out',
  'interrupted',
  'mail_failed',
  'mail_unclear',
] as const;
export type DeliveryProblem = (typeof DELIVERY_PROBLEMS)[number];

export const DELIVERIES_KEPT_DAYS = 30;

/** How long a replaced signing secret still signs beside the new one. */
export const SECRET_OVERLAP_HOURS = 24;
