import { useTranslations } from 'next-intl';
import { isGone } from '@/components/api/api-error';
import { useErrorText } from '@/components/api/use-error-text';
import { Callout } from '@/components/ui/callout';
import { Detail } from '@/components/ui/details';
import { useMail } from './use-mail';

const KINDS = {
  waiting: 'info',
  sending: 'info',
  retrying: 'warning',
  sent: 'success',
  failed: 'error',
  unknown: 'warning',
} as const;

/** What has become of the mail that carries a link, for as long as that can change. */
function useLinkMail(id: string) {
  const t = useTranslations('linkMail');
  const errorText = useErrorText();
  const { data: mail, error } = useMail(id);
  if (isGone(error)) return { kind: KINDS.failed, title: t('withdrawn') };
  if (!mail)
    return error ? { kind: KINDS.unknown, title: errorText(error) } : { kind: KINDS.waiting, title: t('loading') };
  const state = mail.status === 'waiting' && mail.problem ? 'retrying' : mail.status;
  const hasProblem = state === 'retrying' || state === 'failed' || state === 'unknown';
  return {
    kind: KINDS[state],
    title: t(`states.${state}`, { to: mail.recipients.join(', ') }),
    text: hasProblem ? `${mail.problem} ${t(`advice.${state}`)}` : undefined,
  };
}

export function LinkMailNotice({ id }: { id: string }) {
  const { kind, title, text } = useLinkMail(id);
  return (
    <Callout role="status" kind={kind} title={title}>
      {text}
    </Callout>
  );
}

export function LinkMailDetail({ id }: { id: string }) {
  const t = useTranslations('linkMail');
  const { title, text } = useLinkMail(id);
  return (
    <Detail label={t('label')}>
      {title}
      {text && <p className="text-muted">{text}</p>}
    </Detail>
  );
}
