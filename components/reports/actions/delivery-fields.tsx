import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Callout } from '@/components/ui/callout';
import { Detail, Details } from '@/components/ui/details';
import { MailNotice } from '../mail-notice';
import { OutsideWarning, RecipientsField } from '../recipients-field';
import type { Period, Report } from '../types';
import { useReportWords } from '../use-report-words';

interface DeliveryFieldsProps {
  report: Report;
  period: Period;
  recipients: string[];
  /** The state of the change that sends. Its refusal was about the addresses as they were. */
  change: { error: Error | null; reset: () => void };
}

/** What would be sent, and to whom. */
export function DeliveryFields({ report, period, recipients, change }: DeliveryFieldsProps) {
  const t = useTranslations('reports');
  const { audience, days } = useReportWords();
  const [text, setText] = useState(recipients.join(', '));
  return (
    <>
      <MailNotice inForm />
      <div className="rounded-lg border bg-subtle p-3">
        <Details>
          <Detail label={t('one')}>{report.name}</Detail>
          <Detail label={t(report.scope === 'one' ? 'fields.customer' : 'fields.customers')}>{audience(report)}</Detail>
          <Detail label={t('fields.period')}>{days(period)}</Detail>
        </Details>
      </div>
      {period.empty && <Callout kind="warning">{t('period.emptyHint')}</Callout>}
      <RecipientsField
        name="recipients"
        value={text}
        onChange={(typed) => {
          setText(typed);
          if (change.error) change.reset();
        }}
      />
      <OutsideWarning />
    </>
  );
}
