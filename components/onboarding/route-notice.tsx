import { useFormatter, useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import type { OperationOutput } from '@/server/api/handlers';
import { CLOUDS } from '@/server/clients/clouds';

export type OnboardingStatus = OperationOutput<'getOnboardingStatus'>;

export function RouteNotice({ route, automated_clouds, missing_settings }: OnboardingStatus) {
  const t = useTranslations('onboarding.status');
  const formatter = useFormatter();
  return (
    <Callout kind={route === 'automated' ? 'success' : 'info'} title={t(`${route}.title`)}>
      {t(`${route}.text`, { clouds: formatter.list(automated_clouds.map((cloud) => CLOUDS[cloud].name)) })}
      <ul className="mt-1 font-mono text-xs leading-5 empty:hidden">
        {missing_settings.map((setting) => (
          <li key={setting}>{setting}</li>
        ))}
      </ul>
    </Callout>
  );
}
