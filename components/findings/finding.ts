import type { Finding } from '@/components/api/types';
import { siteName } from '@/components/targets/target';
import { LINK_AUDIENCES } from '@/server/sources/sharepoint/vocabulary';

/** One of a check's own fields, where it is text. */
export function detailOf({ detail }: Finding, field: string) {
  const value = detail[field];
  return typeof value === 'string' ? value : undefined;
}

export const audienceOf = (finding: Finding) => LINK_AUDIENCES.find((each) => each === finding.detail.link_audience);

export const siteOf = ({ site_url, site_title }: Finding) => site_url && siteName(site_url, site_title);

/** Where the subject is, nearest first, so that a narrow row cuts off what matters least. */
export function placeOf(finding: Finding): string[] {
  const { subject, site_url } = finding;
  // An id says nothing to a reader, so the check's title stands in for it.
  if (!site_url) return [subject.startsWith('https://') ? subject : finding.check_title];
  const segments = subject.startsWith(`${site_url}/`) ? subject.slice(site_url.length).split('/') : [];
  return [segments.pop(), siteOf(finding), segments.join('/')].flatMap((part) => part || []);
}
