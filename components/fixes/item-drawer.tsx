import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { findingsAddress } from '@/components/findings/findings-address';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';
import type { Snapshot } from '@/server/fixes/schemas';
import { UNSUCCESSFUL_STATES } from '@/server/fixes/vocabulary';
import { StateOfItem } from './fix-status';
import { ImpactView } from './impact-view';
import { nameAt } from './names';
import type { FixItem } from './types';

export function ItemDrawer({ item, onClose }: { item: FixItem; onClose: () => void }) {
  const t = useTranslations('fixes');
  const { state, reason, action, before, after, impact, finding_id, scan_job_id, finished_at } = item;
  const wentWrong = UNSUCCESSFUL_STATES.some((unsuccessful) => unsuccessful === state);
  return (
    <Drawer title={nameAt(item.subject)} subtitle={<StateOfItem state={state} />} onClose={onClose}>
      {reason && <Callout kind={wentWrong ? 'warning' : 'info'}>{reason}</Callout>}
      <Details>
        <Detail label={t('item.finding')}>
          {finding_id ? (
            <Link href={findingsAddress({ customer: item.tenant_profile_id, finding: finding_id })} className="link">
              {item.summary}
            </Link>
          ) : (
            item.summary
          )}
        </Detail>
        {action && <Detail label={t('columns.action')}>{t(`actions.${action}`)}</Detail>}
        <Detail label={t('item.customer')}>{item.tenant_name}</Detail>
        <Detail label={t('item.address')}>
          <Copyable value={item.subject} label={t('item.address')} />
        </Detail>
        {finished_at && (
          <Detail label={t('item.ended')}>
            <Time value={finished_at} />
          </Detail>
        )}
        {scan_job_id && (
          <Detail label={t('item.rescan')}>
            <Link href={`/scans/${scan_job_id}`} className="link">
              {t('item.openRescan')}
            </Link>
          </Detail>
        )}
      </Details>
      {before && <Permissions side="before" snapshot={before} other={after} />}
      {after && <Permissions side="after" snapshot={after} other={before} />}
      {impact && (
        <Section level={3} title={t('item.previewed')}>
          <ImpactView impact={impact} />
        </Section>
      )}
    </Drawer>
  );
}

interface PermissionsProps {
  side: 'before' | 'after';
  snapshot: Snapshot;
  /** The other side, against which grants are marked as removed or added. */
  other: Snapshot | null;
}

function Permissions({ side, snapshot: { inherits, grants, notes }, other }: PermissionsProps) {
  const t = useTranslations('fixes.item');
  const onOtherSide = new Set(other?.grants ?? grants);
  const mark = side === 'before' ? <Badge>{t('removed')}</Badge> : <Badge tone="amber">{t('added')}</Badge>;
  return (
    <Section level={3} title={t(side)} aside={t(inherits ? 'inherits' : 'unique')}>
      <ul className="wrap-anywhere divide-y rounded-md border">
        {grants.map((grant) => (
          <li key={grant} className="flex items-start justify-between gap-3 px-2.5 py-1.5">
            {grant}
            {!onOtherSide.has(grant) && mark}
          </li>
        ))}
        {grants.length === 0 && <li className="px-2.5 py-1.5 text-muted">{t('noGrants')}</li>}
      </ul>
      {notes.map((note) => (
        <p key={note} className="wrap-anywhere text-muted text-xs">
          {note}
        </p>
      ))}
    </Section>
  );
}
