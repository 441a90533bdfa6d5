import { Download } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import type { Target } from '@/components/api/types';
import { RiskSummary, totalOf } from '@/components/risk/risk';
import { MissedExamples } from '@/components/scans/missed-notice';
import { ScanStatus } from '@/components/scans/scan-status';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';
import { countsIfRead, targetName } from './target';

interface TargetDrawerProps {
  scanId: string;
  target: Target;
  onShowDeviations: () => void;
  onClose: () => void;
}

export function TargetDrawer({ scanId, target, onShowDeviations, onClose }: TargetDrawerProps) {
  const t = useTranslations('targets');
  const { site_url, status, message, gaps, taken_access, started_at, finished_at } = target;
  const counts = countsIfRead(target);
  return (
    <Drawer title={targetName(target)} subtitle={<ScanStatus status={status} />} onClose={onClose}>
      {message && gaps.length === 0 && (
        <Callout kind={status === 'failed' ? 'error' : status === 'skipped' ? 'info' : 'warning'}>{message}</Callout>
      )}
      {taken_access && (
        <Callout kind={taken_access === 'taken' ? 'warning' : 'info'} title={t(`takenAccess.${taken_access}.badge`)}>
          {t(`takenAccess.${taken_access}.text`)}
        </Callout>
      )}
      {target.missed_count > 0 && (
        <Callout kind="warning" title={t('missed')}>
          <p>{t('missedText', { count: target.missed_count })}</p>
          <MissedExamples examples={target.missed_examples} count={target.missed_count} />
        </Callout>
      )}
      <Details>
        <Detail label={t('address')}>
          <Copyable value={site_url} label={t('address')} />
        </Detail>
        {target.read_kind && (
          <Detail label={t('read')}>
            {t(`readKinds.${target.read_kind}`)}
            {target.read_note && <p className="text-muted">{target.read_note}</p>}
          </Detail>
        )}
        <Detail label={t('attempts')}>{target.attempts}</Detail>
        {started_at && (
          <Detail label={t('started')}>
            <Time value={started_at} format="precise" />
          </Detail>
        )}
        {finished_at && (
          <Detail label={t('ended')}>
            <Time value={finished_at} format="precise" />
          </Detail>
        )}
        {target.progress && <ProgressDetails progress={target.progress} />}
      </Details>
      {gaps.length > 0 && (
        <Section level={3} title={t('gaps')}>
          <ul className="wrap-anywhere divide-y rounded-lg border">
            {gaps.map(({ address, reason }) => (
              <li key={address + reason} className="px-3 py-2">
                <p className="font-medium">
                  {address.startsWith(`${site_url}/`) ? address.slice(site_url.length) : address}
                </p>
                <p className="text-muted">{reason}</p>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {counts && (
        <Section level={3} title={t('deviations')}>
          {totalOf(counts) > 0 ? (
            <RiskSummary counts={counts} />
          ) : (
            <p className="text-muted">{t(status === 'partial' ? 'noneInWhatWasRead' : 'noDeviations')}</p>
          )}
          <div className="mt-1 flex flex-wrap gap-2">
            {totalOf(counts) > 0 && <Button onClick={onShowDeviations}>{t('showDeviations')}</Button>}
            <Button asChild icon={Download}>
              <a href={apiUrl('exportScan', { id: scanId, site_url })} download>
                {t('exportSite')}
              </a>
            </Button>
          </div>
        </Section>
      )}
    </Drawer>
  );
}

function ProgressDetails({ progress }: { progress: NonNullable<Target['progress']> }) {
  const t = useTranslations('targets');
  const formatter = useFormatter();
  return (
    <>
      <Detail label={t('lists')}>
        {t('readOf', { read: progress.lists_read, found: progress.lists_found })}
        {progress.lists_left_out > 0 && (
          <p className="text-muted">{t('listsLeftOut', { count: progress.lists_left_out })}</p>
        )}
      </Detail>
      <Detail label={t('items')}>{t('readOf', { read: progress.items_read, found: progress.items_found })}</Detail>
      <Detail label={t('uniqueObjects')}>{formatter.number(progress.unique_objects)}</Detail>
    </>
  );
}
