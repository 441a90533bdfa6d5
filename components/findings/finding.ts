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

/** The subject's address within its site. Undefined when the subject is the site itself, or lies in none. */
export const pathOf = ({ subject, site_url }: Finding) =>
  site_url && subject.startsWith(`${site_url}/`) ? subject.slice(site_url.length) : undefined;

/** Where the subject is, in few words. An id says nothing to a reader, so the check's title stands in for it. */
export function whereOf(finding: Finding) {
  if (!finding.site_url) return finding.subject.startsWith('https://') ? finding.subject : finding.check_title;
  return [siteOf(finding), pathOf(finding)].filter(Boolean).join(' · ');
}
