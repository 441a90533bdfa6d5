import { publicUrl } from '@/server/public-url';
import { type JobStatus, RISKS } from '@/server/scans/vocabulary';
import type { Alert, AlertedFinding } from './alert';

/** What the formats have in common: links, and the words of a chat message. */

const SEVERITY_NAMES = { critical: 'Critical', high: 'High', medium: 'Medium', low: 'Low' };
const REASON_NOTES = { opened: '', reopened: ' (reopened)', rose: ' (severity rose)' };

const SCAN_NOTES: Partial<Record<JobStatus, string>> = {
  completed_with_errors: 'The scan could not read everything, so there may be more.',
  failed: 'The scan failed, so there may be more.',
  cancelled: 'The scan was cancelled, so there may be more.',
};

const number = (value: number) => value.toLocaleString('en');

/** Cuts from the middle, because a path's end is the file's name. */
export function shorten(text: string, maxLength: number) {
  const characters = [...text];
  if (characters.length <= maxLength) return text;
  const kept = Math.floor((maxLength - 1) / 2);
  return `${characters.slice(0, kept).join('')}…${characters.slice(-kept).join('')}`;
}

/** Without line breaks and direction overrides, with which a name could pass for another part of the message. */
const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');

export const alertUrl = ({ customer }: Alert) => publicUrl(customer ? `/findings?customer=${customer.id}` : '/alerts');

export const findingUrl = (alert: Alert, { id }: AlertedFinding) => `${alertUrl(alert)}&finding=${id}`;

/** `headline` and each finding's `summary` and `place` hold a tenant's text, which no format may interpret. */
export function inWords(alert: Alert) {
  const { customer, scan, total, counts, findings } = alert;
  const more = total - findings.length;
  const counted = RISKS.filter((risk) => counts[risk] > 0).map((risk) => `${number(counts[risk])} ${risk}`);
  return {
    headline: customer
      ? `${number(total)} new ${total === 1 ? 'finding' : 'findings'} at ${shorten(oneLine(customer.name), 80)}`
      : 'A test from Clearview',
    overview: customer
      ? `${counted.join(', ')}. ${(scan && SCAN_NOTES[scan.status]) ?? ''}`.trim()
      : 'This webhook works. New findings will arrive here.',
    findings: findings.map((finding) => ({
      severity: finding.severity,
      label: SEVERITY_NAMES[finding.severity] + REASON_NOTES[finding.reason],
      title: finding.title,
      summary: shorten(oneLine(finding.summary), 240),
      // Without its origin, so that no client turns it into a link.
      place: shorten(oneLine(finding.subject.replace(/^https:\/\/[^/]+(?=\/.)|^https:\/\//, '')), 160),
      url: findingUrl(alert, finding),
    })),
    more: more > 0 ? `And ${number(more)} more.` : undefined,
    link: { text: 'Open in Clearview', url: alertUrl(alert) },
  };
}
