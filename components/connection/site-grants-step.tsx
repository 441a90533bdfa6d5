import { useTranslations } from 'next-intl';
import { CodeBlock } from '@/components/ui/code-block';
import { NumberedStep } from '@/components/ui/numbered-steps';
import type { Cloud } from '@/server/clients/clouds';
import { connectCommand, grantCommand } from './site-grant-commands';

interface SiteGrantsStepProps {
  cloud: Cloud;
  sites: string[];
  clientId: string | null;
  appName: string;
}

export function SiteGrantsStep({ cloud, sites, clientId, appName }: SiteGrantsStepProps) {
  const t = useTranslations('connection.siteGrants');
  return (
    <NumberedStep title={t('title', { count: sites.length })} text={t('text')}>
      <CodeBlock label={t('connect')} value={connectCommand(cloud, sites[0] ?? '', t('prompt'))} />
      <p className="text-muted">{t(clientId ? 'then' : 'needsClientId')}</p>
      {clientId && <CodeBlock label={t('grant')} value={grantCommand(sites, clientId, appName)} />}
    </NumberedStep>
  );
}
