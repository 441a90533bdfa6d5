import { useTranslations } from 'next-intl';
import { sitePath } from '@/components/targets/target';
import { PickerFilter } from '@/components/ui/table/filters';
import { useSiteMatches } from './matches';

export function SiteFilter({ value, onChange }: { value: string | null; onChange: (siteUrl: string | null) => void }) {
  const t = useTranslations('deviations');
  return (
    <PickerFilter
      label={t('site')}
      searchLabel={t('findSite')}
      value={value}
      chosen={value ? sitePath(value) : undefined}
      useMatches={useSiteMatches}
      onChange={onChange}
    />
  );
}
