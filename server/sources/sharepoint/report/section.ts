import type { Database } from '@/db/connect';
import { cut, MAX_ROWS } from '@/server/reports/content/limits';
import type { SourceSection, SourceTable } from '@/server/reports/content/report-content';
import type { ReportSpec } from '@/server/reports/report-spec';
import type { Words } from '@/server/reports/words';
import type { Risk } from '@/server/scans/vocabulary';
import { LINK_AUDIENCES } from '../vocabulary';
import { loadExposure } from './load-exposure';
import { addLinks, isExposed, mostExposedFirst, type Totals, totalsOf } from './sharing-totals';

/** How widely SharePoint and OneDrive were shared. It counts access, whether or not a finding on it was accepted. */
export async function loadSection(db: Database, spec: ReportSpec, words: Words): Promise<SourceSection> {
  const { t } = words;
  const each: Totals[] = [];
  for (const { id, name } of spec.customers) each.push(totalsOf(name, await loadExposure(db, id, spec.asOf)));
  const links = each.flatMap((totals) => totals.links);
  const guests = each.flatMap((totals) => totals.guests);
  const sites = each.flatMap((totals) => totals.sites);

  const heading = { key: 'sharepoint', title: t('common.sections.sharepoint') } as const;
  // Zeros would say that nothing is shared.
  if (sites.length === 0)
    return { ...heading, introduction: t('content.sharepoint.section.nothingRead'), figures: [], tables: [] };

  const figure = (key: 'anyone' | 'everyone' | 'guests' | 'organization', value: number, severity?: Risk) => ({
    label: t(`content.sharepoint.section.figures.${key}`, { count: value }),
    value,
    ...(severity && value > 0 && { severity }),
  });
  const named: Naming = (row) => (spec.customers.length > 1 ? `${row.name} (${row.customer})` : row.name);
  return {
    ...heading,
    introduction: t('content.sharepoint.section.introduction', { count: sites.length }),
    figures: [
      figure('anyone', addLinks(links, 'anyone').count, 'critical'),
      figure('everyone', sites.filter(({ everyone }) => everyone).length, 'high'),
      figure('guests', guests.length),
      figure('organization', addLinks(links, 'organization').count),
    ],
    tables: [sitesTable(sites, named, words), linksTable(links, words), guestsTable(guests, named, words)],
  };
}

type Naming = (row: { name: string; customer: string }) => string;

const text = (header: string, width: number) => ({ header, width });
const number = (header: string, width: number) => ({ header, width, numeric: true });

function sitesTable(sites: Totals['sites'], named: Naming, { t }: Words): SourceTable {
  const rows = sites
    .filter(isExposed)
    .sort(mostExposedFirst)
    .map((site) => [
      named(site),
      t('content.sharepoint.section.sites.extent', { extent: String(site.everyone) }),
      site.anyoneLinks,
      site.organisationLinks,
      site.guests,
    ]);
  return {
    title: t('content.sharepoint.section.sites.title'),
    whenEmpty: t('content.sharepoint.section.sites.empty'),
    columns: [
      text(t('content.sharepoint.section.sites.site'), 0.36),
      text(t('content.sharepoint.section.sites.everyone'), 0.18),
      number(t('content.sharepoint.section.sites.anyone'), 0.16),
      number(t('content.sharepoint.section.sites.organization'), 0.18),
      number(t('content.sharepoint.section.sites.guests'), 0.12),
    ],
    ...cut(rows, MAX_ROWS.sourceTable),
  };
}

function linksTable(links: Totals['links'], { t }: Words): SourceTable {
  const rows = LINK_AUDIENCES.flatMap((audience) => {
    const { count, editing, lasting } = addLinks(links, audience);
    return count > 0 ? [[t(`content.sharepoint.section.links.audiences.${audience}`), count, editing, lasting]] : [];
  });
  return {
    title: t('content.sharepoint.section.links.title'),
    whenEmpty: t('content.sharepoint.section.links.empty'),
    columns: [
      text(t('content.sharepoint.section.links.audience'), 0.46),
      number(t('content.sharepoint.section.links.count'), 0.14),
      number(t('content.sharepoint.section.links.editing'), 0.2),
      number(t('content.sharepoint.section.links.lasting'), 0.2),
    ],
    ...cut(rows, MAX_ROWS.sourceTable),
  };
}

function guestsTable(guests: Totals['guests'], named: Naming, { t, locale }: Words): SourceTable {
  const { compare } = new Intl.Collator(locale);
  const rows = guests
    .sort((a, b) => b.sites - a.sites || compare(a.name, b.name) || compare(a.login, b.login))
    .map((guest) => [named(guest), guest.email ?? '', guest.sites]);
  return {
    title: t('content.sharepoint.section.guests.title'),
    whenEmpty: t('content.sharepoint.section.guests.empty'),
    columns: [
      text(t('content.sharepoint.section.guests.guest'), 0.42),
      text(t('content.sharepoint.section.guests.email'), 0.46),
      number(t('content.sharepoint.section.guests.sites'), 0.12),
    ],
    ...cut(rows, MAX_ROWS.sourceTable),
  };
}
