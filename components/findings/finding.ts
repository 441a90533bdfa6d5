import type { Finding } from '@/components/api/types';
import { placeAt } from '@/components/places/place';
import { siteName } from '@/components/targets/target';
import { LINK_AUDIENCES } from '@/server/sources/sharepoint/vocabulary';

/** One of a check's own fields, where it is text. */
export function detailOf({ detail }: Finding, field: string) {
  const value = detail[field];
  return typeof value === 'string' ? value : undefined;
}

export const audienceOf = (finding: Finding) => LINK_AUDIENCES.find((each) => each === finding.detail.link_audience);

export const siteOf = ({ site_url, site_title }: Finding) => site_url && siteName(site_url, site_title);

/** Null where the subject is an id, which says nothing to a reader. */
export function placeOf({ subject, site_url, site_title }: Pick<Finding, 'subject' | 'site_url' | 'site_title'>) {
  if (!subject.startsWith('https://')) return null;
  return site_url ? { object_url: subject, site_url, site_title } : placeAt(subject);
}
