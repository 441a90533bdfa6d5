import { useTranslations } from 'next-intl';
import type { OnboardingLink } from '@/components/api/types';

/** What a link asks of the customer's administrator, in a few words. */
export function useLinkWords() {
  const t = useTranslations('onboarding.asks');
  return ({ purpose, selected_sites, take_access }: OnboardingLink) => {
    if (purpose === 'disconnect') return t('disconnect');
    if (!selected_sites) return t('tenant');
    return t(take_access ? 'selectedWithTakeAccess' : 'selected', { count: selected_sites.length });
  };
}
