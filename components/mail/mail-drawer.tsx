import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Detail, Details, TimeDetail } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { isUnderWay, MailStatus } from './mail-status';
import type { Mail } from './types';

export function MailDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations('mail.log');
  const { data: mail, error, refetch } = useApiQuery('getMail', { id }, { liveWhile: isUnderWay });
  const status = mail && (
    <span role="status">
      <MailStatus mail={mail} />
    </span>
  );
  return (
    <Drawer title={mail?.subject ?? t('one')} subtitle={status} onClose={onClose}>
      {mail && <MailDetails mail={mail} />}
      {!mail && (error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />)}
    </Drawer>
  );
}

function MailDetails({ mail }: { mail: Mail }) {
  const t = useTranslations('mail');
  return (
    <>
      {mail.problem && <Callout kind={mail.status === 'failed' ? 'error' : 'warning'}>{mail.problem}</Callout>}
      {mail.sent_as_link && <Callout kind="info">{t('log.asLink')}</Callout>}
      <Details>
        <Detail label={t('log.to')}>{mail.recipients.join(', ')}</Detail>
        <Detail label={t('log.purpose')}>{t(`purposes.${mail.purpose}`)}</Detail>
        <TimeDetail label={t('log.created')} value={mail.created_at} />
        <Detail label={t('log.attempts')}>{mail.attempts}</Detail>
        <TimeDetail label={t('log.nextAttempt')} value={mail.next_attempt_at} />
        <TimeDetail label={t('log.ended')} value={mail.ended_at} />
      </Details>
      {mail.status === 'sent' && <p className="text-muted">{t('log.accepted')}</p>}
    </>
  );
}
