/** Safe to import in the browser. */

/** How long before a certificate runs out its customer starts to need attention. */
export const EXPIRY_WARNING_DAYS = 30;

/** Each is granted and checked by itself, so a longer list would keep an administrator waiting. */
export const MAX_SELECTED_SITES = 200;
