import { useTranslations } from 'next-intl';
import type { Fix } from './types';

export const leafOf = (address: string) => address.slice(address.lastIndexOf('/') + 1);

export const withoutHost = (address: string) => address.replace(/^https:\/\/[^/]+(?=\/.)/, '');

export function useFixNames() {
  const t = useTranslations('fixes');
  return {
    nameOf: (fix: Fix) => t('name', { count: fix.item_count, subject: leafOf(fix.first_subject) }),
    scopeOf: ({ tenant_names, actions }: Fix) =>
      [
        t('customers', { count: tenant_names.length, name: String(tenant_names[0]) }),
        ...actions.map((action) => t(`actions.${action}`)),
      ].join(' · '),
  };
}
