/** What a mail template may name between braces. Safe to import in the browser. */

export const PLACEHOLDER_GROUPS = {
  report: ['customer_name', 'report_name', 'period', 'summary', 'coverage_note', 'attachment_note'],
  findings: ['open_findings', 'critical_findings', 'new_findings', 'resolved_findings', 'unread_count'],
  brand: [
    'company_name',
    'logo_base64',
    'brand_colour',
    'brand_text_colour',
    'contact_details',
    'company_phone',
    'company_email',
    'company_website',
    'footer_text',
  ],
  backups: ['total_jobs', 'success_count', 'failed_count', 'success_rate'],
} as const;

export const PLACEHOLDERS = Object.values(PLACEHOLDER_GROUPS).flat();
export type Placeholder = (typeof PLACEHOLDERS)[number];

export const MAX_TEMPLATE_LENGTH = 100_000;

const KNOWN = new RegExp(`\\{(${PLACEHOLDERS.join('|')})\\}`, 'g');

/** In one pass, so that a value which looks like a placeholder stays as it is. */
export const substitute = (text: string, valueFor: (name: Placeholder, at: number) => string) =>
  text.replace(KNOWN, (_, name, at) => valueFor(name, at));
