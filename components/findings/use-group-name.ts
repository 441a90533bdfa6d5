import { useTranslations } from 'next-intl';
import { siteName } from '@/components/targets/target';
import { type FindingGrouping, NONE } from '@/server/findings/vocabulary';
import { RISKS } from '@/server/scans/vocabulary';
import { LINK_AUDIENCES } from '@/server/sources/sharepoint/vocabulary';

/** What to call a group, or the value of the filter that matches it. */
export function useGroupName() {
  const t = useTranslations();
  return (by: FindingGrouping, { key, name }: { key: string; name: string | null }) => {
    if (by === 'site') return key === NONE ? t('findings.groups.noSite') : siteName(key, name);
    if (key === NONE) return t('findings.groups.noPrincipal');
    const severity = by === 'severity' && RISKS.find((risk) => risk === key);
    if (severity) return t(`risk.names.${severity}`);
    const audience = LINK_AUDIENCES.find((each) => key === `link:${each}`);
    return audience ? t(`deviations.link.names.${audience}`) : (name ?? key);
  };
}
