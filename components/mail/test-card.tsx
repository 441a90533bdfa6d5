import { Send, ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { useViewer } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { isUnderWay } from './mail-status';
import type { Mail, MailCheck } from './types';

export function TestCard() {
  const t = useTranslations('mail');
  const errorText = useErrorText();
  const check = useApiMutation('checkMailSettings');
  const send = useApiMutation('sendTestMail');
  const test = useApiQuery('getMail', send.data ? { id: send.data.id } : null, { liveWhile: isUnderWay });
  const mail = test.data ?? send.data;
  const error = check.error ?? test.error;
  return (
    <Card>
      <CardHeader title={t('test.title')} description={t('test.description')} />
      <CardBody className="gap-0">
        <Form change={send} onSubmit={(text) => send.mutate({ to: text('to') })}>
          <Field name="to" label={t('test.to')}>
            <Input type="email" defaultValue={useViewer().email} />
          </Field>
          <FormError />
          <div className="flex flex-wrap gap-2">
            <SubmitButton icon={Send} variant="secondary">
              {t('test.send')}
            </SubmitButton>
            <Button icon={ShieldCheck} busy={check.isPending} onClick={() => check.mutate({})}>
              {t('check.action')}
            </Button>
          </div>
        </Form>
        <div role="status" className="not-empty:mt-4 flex flex-col gap-2">
          {error && <Callout kind="error">{errorText(error)}</Callout>}
          {mail && <TestOutcome mail={mail} />}
          {check.data && <CheckOutcome {...check.data} />}
        </div>
      </CardBody>
    </Card>
  );
}

function TestOutcome({ mail: { status, problem, recipients } }: { mail: Mail }) {
  const t = useTranslations('mail.test');
  if (status === 'waiting' || status === 'sending') return <Callout kind="info" title={t('underWay')} />;
  const kind = ({ sent: 'success', failed: 'error', unknown: 'warning' } as const)[status];
  return (
    <Callout kind={kind} title={t(status)}>
      {problem ?? t('sentText', { address: recipients.join(', ') })}
    </Callout>
  );
}

function CheckOutcome({ problem, permissions, pending_problem }: MailCheck) {
  const t = useTranslations('mail.check');
  const grantedInEntra = `${t(permissions?.mail_read_write ? 'both' : 'send')} ${t('tenantWide')}`;
  const hint = permissions?.mail_send ? grantedInEntra : t(permissions ? 'noSend' : 'unreadable');
  return (
    <>
      <Callout kind={problem ? 'error' : 'info'} title={t(problem ? 'refused' : 'signedIn')}>
        {problem ?? hint}
      </Callout>
      {pending_problem && (
        <Callout kind="warning" title={t('pending')}>
          {pending_problem}
        </Callout>
      )}
    </>
  );
}
