/** Safe to import in the browser. */

export const RESCAN_MINUTES = { min: 15, max: 1440 };
export const FULL_SCAN_DAYS = { min: 1, max: 90 };
