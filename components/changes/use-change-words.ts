import { useFormatter, useTranslations } from 'next-intl';
import { siteName, sitePath } from '@/components/targets/target';
import { RISKS } from '@/server/scans/vocabulary';
import type { Change } from './use-changes-state';

export function useChangeWords() {
  const t = useTranslations();
  const formatter = useFormatter();

  const siteOf = ({ site_url, site_title }: Change) => site_url && siteName(site_url, site_title);

  /** Relative to the site, which is named beside it. */
  const within = ({ site_url }: Change, url: string) =>
    site_url && url.startsWith(`${site_url}/`) ? url.slice(site_url.length + 1).replaceAll('/', ' › ') : sitePath(url);

  const whoOf = ({ principal }: Change) =>
    principal?.link_audience ? t(`deviations.link.names.${principal.link_audience}`) : principal?.name;

  /** One side of a change, as short phrases. */
  function phrasesOf(change: Change, side: 'before' | 'after'): string[] {
    const state = change[side];
    if (!state) return [];
    const { url, title, role, risk, through, audience, rights, expires_at, deviations } = state;
    const { blocks_download: blocks, requires_password: password } = state;
    const counted = deviations && RISKS.filter((each) => deviations[each] > 0);
    const phrases = [
      url && within(change, url),
      title,
      role,
      // Elsewhere the row's own risk says it.
      risk && change.kind === 'changed' && t('changes.state.risk', { risk: t(`risk.names.${risk}`) }),
      through &&
        (through === change.site_url
          ? t('changes.state.throughRoot')
          : t('changes.state.through', { path: within(change, through) })),
      audience && t(`deviations.link.names.${audience}`),
      rights && t(`deviations.link.rightsNames.${rights}`),
      blocks !== undefined && t(blocks ? 'changes.state.noDownload' : 'changes.state.download'),
      password !== undefined && t(password ? 'changes.state.password' : 'changes.state.noPassword'),
      expires_at && t('changes.state.expires', { time: formatter.dateTime(new Date(expires_at), 'dateTime') }),
      expires_at === null && t('changes.state.neverExpires'),
      counted?.map((each) => t(`risk.counted.${each}`, { count: deviations?.[each] ?? 0 })).join(', '),
      counted?.length === 0 && t('changes.state.noDeviations'),
    ].filter((phrase) => typeof phrase === 'string' && phrase !== '') as string[];
    return phrases.length > 0 ? phrases : [t(`changes.state.present.${change.subject}`)];
  }

  return {
    siteOf,
    whoOf,
    phrasesOf,
    titleOf: (change: Change) => whoOf(change) ?? siteOf(change) ?? t(`changes.subjects.${change.subject}`),
  };
}
