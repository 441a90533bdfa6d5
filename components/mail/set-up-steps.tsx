import { useTranslations } from 'next-intl';
import { CodeBlock } from '@/components/ui/code-block';
import { Disclosure } from '@/components/ui/disclosure';
import { NumberedStep, NumberedSteps } from '@/components/ui/numbered-steps';
import { exchangeCommands } from './exchange-commands';
import type { MailSettings } from './types';

export function SetUpSteps({ saved }: { saved: MailSettings | null }) {
  const t = useTranslations('mail.steps');
  return (
    <Disclosure title={t('title')} description={t('description')} startsOpen={!saved}>
      <NumberedSteps>
        <NumberedStep title={t('register')} text={t('registerText')} />
        <NumberedStep title={t('enter')} text={t('enterText')} />
        <NumberedStep title={t('grant')} text={t('grantText')}>
          <CodeBlock value={exchangeCommands(saved ?? undefined)} label={t('commands')} />
        </NumberedStep>
        <NumberedStep title={t('test')} text={t('testText')} />
      </NumberedSteps>
    </Disclosure>
  );
}
