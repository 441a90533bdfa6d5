/** The words of reports. Safe to import in the browser. */

export const REPORT_SCOPES = ['one', 'several', 'all'] as const;
export type ReportScope = (typeof REPORT_SCOPES)[number];

/** In the order of their pages. A source's own section goes by the source's name. */
export const REPORT_SECTIONS = [
  'summary',
  'coverage',
  'urgent',
  'fixed',
  'accepted',
  'sharepoint',
  'appendix',
] as const;
export type ReportSection = (typeof REPORT_SECTIONS)[number];

export const REPORT_FORMATS = ['pdf', 'html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const FREQUENCIES = ['weekly', 'monthly', 'quarterly', 'yearly'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const RUN_TRIGGERS = ['generate', 'preview', 'send', 'schedule'] as const;
export type RunTrigger = (typeof RUN_TRIGGERS)[number];

/** `ready`: a file to download. `unknown`: the mail may or may not have gone, and a person must decide. */
export const RUN_STATUSES = ['queued', 'generating', 'ready', 'sending', 'sent', 'failed', 'unknown'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export const MAX_RECIPIENTS = 50;
