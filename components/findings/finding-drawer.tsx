import { useFormatter, useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import type { Finding } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { PlaceLine } from '@/components/places/place-line';
import { Callout } from '@/components/ui/callout';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { placeOf } from './finding';
import { FindingActions } from './finding-actions';
import { FindingFacts, FindingReach } from './finding-facts';
import { FindingMarks, FindingSeverity, FindingStanding } from './finding-marks';
import { Timeline } from './timeline';

export function FindingDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations('findings');
  const mayAct = useHasRole('operator');
  const { data: finding, error, refetch } = useApiQuery('getFinding', { id });
  if (!finding) {
    return (
      <Drawer title={t('one')} onClose={onClose}>
        {error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />}
      </Drawer>
    );
  }

  const place = placeOf(finding);
  const subtitle = (
    <>
      <FindingSeverity finding={finding} />
      <FindingMarks finding={finding} />
      <FindingStanding finding={finding} />
    </>
  );
  return (
    <Drawer title={finding.check_title} subtitle={subtitle} onClose={onClose}>
      <div className="flex flex-col gap-3">
        <div>
          <p className="wrap-anywhere font-medium text-base">{finding.summary}</p>
          {place && <PlaceLine place={place} />}
        </div>
        <Notices finding={finding} />
        {mayAct && <FindingActions finding={finding} />}
      </div>
      <FindingFacts finding={finding} />
      {finding.why && (
        <Section level={3} title={t('drawer.why')}>
          <p>{finding.why}</p>
        </Section>
      )}
      {finding.fix && finding.state !== 'resolved' && (
        <Section level={3} title={t('drawer.fix')}>
          <p>{finding.fix}</p>
        </Section>
      )}
      <FindingReach finding={finding} />
      <Timeline findingId={id} />
    </Drawer>
  );
}

function Notices({ finding: { acceptance, resolution, fixed, rechecked } }: { finding: Finding }) {
  const t = useTranslations('findings');
  const formatter = useFormatter();
  return (
    <>
      {resolution && (
        <Callout
          kind={fixed ? 'success' : resolution === 'swallowed' ? 'warning' : 'info'}
          title={t(`resolutions.${resolution}.title`)}
        >
          {t(`resolutions.${resolution}.description`)}
        </Callout>
      )}
      {acceptance && (
        <Callout
          kind="info"
          title={t('drawer.accepted', {
            by: acceptance.by,
            until: formatter.dateTime(new Date(acceptance.until), 'date'),
          })}
        >
          <p className="whitespace-pre-line">{acceptance.reason}</p>
        </Callout>
      )}
      {!rechecked && (
        <Callout kind="warning" title={t('marks.notRechecked')}>
          {t('marks.notRecheckedMeaning')}
        </Callout>
      )}
    </>
  );
}
