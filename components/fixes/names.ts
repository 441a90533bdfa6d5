import { useTranslations } from 'next-intl';
import { placeAt, placeName } from '@/components/places/place';
import type { Fix } from './types';

export const nameAt = (address: string) => placeName(placeAt(address));

export function useFixNames() {
  const t = useTranslations('fixes');
  return {
    nameOf: (fix: Fix) => t('name', { count: fix.item_count, subject: nameAt(fix.first_subject) }),
    scopeOf: ({ tenant_names, actions }: Fix) =>
      [
        t('customers', { count: tenant_names.length, name: String(tenant_names[0]) }),
        ...actions.map((action) => t(`actions.${action}`)),
      ].join(' · '),
  };
}
