/** Safe to import in the browser. */

export const MAX_LOGO_KB = 500;
export const MAX_LOGO_BYTES = MAX_LOGO_KB * 1024;

export const MAX_LENGTHS = { company_name: 200, phone: 40, email: 254, website: 200, footer_text: 300 } as const;
