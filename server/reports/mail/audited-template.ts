import { hash } from 'node:crypto';

/** A template is too long for the audit log, which still shows that it changed. */
export const auditedTemplate = (template: string | null) =>
  template && `${template.length} characters, SHA-256 ${hash('sha256', template).slice(0, 12)}`;
