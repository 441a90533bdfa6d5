/** The languages of reports and their mails. Safe to import in the browser. */
export const LANGUAGES = ['en', 'nl', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

export const LOCALES = { en: 'en-GB', nl: 'nl-NL', fr: 'fr-FR' } as const satisfies Record<Language, string>;
