/** The words of the dashboard. Safe to import in the browser. */

/** How well Clearview sees a customer, worst first. Only with `whole` does "no findings" mean clean. */
export const SIGHTS = ['never_read', 'unreadable', 'outdated', 'partial', 'whole'] as const;
export type Sight = (typeof SIGHTS)[number];

/** Nothing is known of such a customer's access as it is today. */
export const BLIND_SIGHTS = ['never_read', 'unreadable', 'outdated'] as const satisfies Sight[];

export const isBlind = (sight: Sight) => BLIND_SIGHTS.some((blind) => blind === sight);

/** How the latest try to read a site went, worst first. `outdated`: it went well, but too long ago. */
export const SITE_STATES = ['unread', 'partial', 'outdated', 'whole', 'skipped'] as const;
export type SiteState = (typeof SITE_STATES)[number];

export const FRESH_FOR_DAYS = 7;

export const DEFAULT_PERIOD_DAYS = 30;
