import type { Database } from '@/db/connect';
import { loadBrand } from '@/server/branding/brand';
import { now } from '@/server/clock';
import type { Language } from '@/server/i18n/languages';
import { paginate } from '@/server/paging';
import { wordReason } from '@/server/reports/content/reason-wording';
import { renderListing } from '@/server/reports/html/listing/render-listing';
import { streamPage } from '@/server/reports/html/page';
import { cutNote, emptyNote, table, twoLines } from '@/server/reports/html/parts';
import { type Words, wordsIn } from '@/server/reports/words';
import type { TenantRow } from '@/server/tenants/tenant-queries';
import type { Person } from '../access/find-person';
import { type describeSight, GAP_ORDER, SITE_REASONS, selectGaps } from '../access/gaps';
import type { PersonFilters } from '../access/person-rows';
import { viewpointOf } from './load-principals';
import { accessRows, usableLinkRows } from './person-listings';

const MAX_GAPS = 2000;

interface PersonReport {
  tenant: TenantRow;
  person: Person;
  siteUrl?: string;
  filters: PersonFilters;
  sight: Awaited<ReturnType<typeof describeSight>>;
  language: Language;
  timeZone: string;
}

/** What a person can open by the newest facts, as one HTML file. */
export async function renderPersonReport(db: Database, report: PersonReport) {
  const { tenant, person, siteUrl, filters, sight, language, timeZone } = report;
  const words = wordsIn(language, timeZone);
  const { t, number, dateTime } = words;
  const scope = { tenantId: tenant.id, siteUrl };
  const inquiry = { viewpoint: await viewpointOf(db, tenant.id), scope, person, filters, words };
  const routes = filters.route?.map((route) => t(`html.person.routes.${route}`)) ?? [];
  const narrowedTo = [siteUrl, ...routes, filters.q].filter(Boolean).join(', ');

  function nothingFound(inWholeAnswer: string) {
    if (sight.unread > 0) return t('html.person.noneInPart');
    return narrowedTo ? t('html.person.noMatch') : inWholeAnswer;
  }
  const access = {
    title: t('html.person.canOpen'),
    introduction: t('html.person.introduction'),
    whenEmpty: nothingFound(t('html.person.none')),
    ...(await accessRows(inquiry)),
  };
  const links = {
    title: t('html.person.couldUse'),
    introduction: t('html.person.linksIntroduction'),
    whenEmpty: nothingFound(t('html.person.noLinks')),
    ...(await usableLinkRows(inquiry)),
  };

  const page = {
    title: t('html.person.title', { name: person.name }),
    audience: tenant.name,
    facts: [
      { label: t(person.is_guest ? 'html.marks.guest' : 'html.person.account'), value: person.user },
      { label: t('html.person.sites'), value: number(sight.sites) },
      ...(sight.oldest_read_at ? [{ label: t('html.person.oldestRead'), value: dateTime(sight.oldest_read_at) }] : []),
      { label: t('html.facts.generated'), value: dateTime(now()) },
      { label: t('html.facts.timeZone'), value: timeZone },
    ],
    caveats: [
      sight.unread > 0 && t('html.person.unread', { count: sight.unread }),
      person.standing !== 'enabled' && t(`html.person.standings.${person.standing}`),
      person.namesake !== null && t('html.person.namesake', { address: person.namesake }),
      narrowedTo !== '' && t('html.person.filtered', { filters: narrowedTo }),
    ],
    sections: [
      { id: 'access', title: access.title, body: renderListing('access', access, words) },
      { id: 'links', title: links.title, body: renderListing('links', links, words) },
      { id: 'gaps', title: t('html.notRead'), body: await gapsSection(db, report, words) },
    ],
  };
  return streamPage(page, await loadBrand(db, tenant.id), words);
}

function wordGap(reason: string, words: Words) {
  const own = (Object.keys(SITE_REASONS) as (keyof typeof SITE_REASONS)[]).find((key) => SITE_REASONS[key] === reason);
  return own ? words.t(`html.person.reasons.${own}`) : wordReason(reason, words, 'sharepoint');
}

async function gapsSection(db: Database, { tenant, siteUrl }: PersonReport, words: Words) {
  const { t, date } = words;
  const gaps = selectGaps(db, tenant, { siteUrl });
  const { items, total } = await paginate(gaps, GAP_ORDER, { limit: MAX_GAPS, order: 'asc' });
  if (total === 0) return [emptyNote(t('html.person.allRead'))];

  const otherSites = t(tenant.selected_sites ? 'content.gaps.selectedOnly' : 'content.gaps.neverListed');
  const rows = items.map(({ kind, subject, reason, read_at }) => [
    twoLines(subject, t(`html.person.gaps.${kind}`)),
    [
      kind === 'tenant' ? otherSites : wordGap(reason, words),
      read_at && ` ${t('html.person.standIn', { date: date(read_at) })}`,
    ],
  ]);
  const columns = [t('html.columns.what'), t('html.columns.why')].map((header) => ({ header, width: 1 }));
  return [table(columns, rows), cutNote(words, { rows, total })];
}
