/** Safe to import in the browser. */

/** How long before a certificate runs out its customer starts to need attention. */
export const EXPIRY_WARNING_DAYS = 30;
