import { useTranslations } from 'next-intl';
import type { Credential, Customer } from '@/components/api/types';
import { Detail } from '@/components/ui/details';
import { RelativeTime } from '@/components/ui/time';

export function HealthDetails({ health, credential }: { health: Customer['health']; credential: Credential | null }) {
  const t = useTranslations('connection.health');
  const { last_success_at, missing_permissions: missing, checked_at, problem } = health;
  const daysLeft = credential?.days_left ?? null;
  return (
    <>
      <Detail label={t('lastSuccess')}>
        {last_success_at ? <RelativeTime value={last_success_at} /> : <span className="text-muted">{t('never')}</span>}
      </Detail>
      <Detail label={t('permissions')}>
        {missing.map((permission) => (
          <div key={permission} className="text-red">
            {t('missing', { permission })}
          </div>
        ))}
        {missing.length === 0 &&
          (checked_at && !problem ? t('allGranted') : <span className="text-muted">{t('unconfirmed')}</span>)}
      </Detail>
      {daysLeft !== null && (
        <Detail label={t('certificate')}>{daysLeft < 0 ? t('expired') : t('daysLeft', { days: daysLeft })}</Detail>
      )}
    </>
  );
}
