import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { FindingStanding } from '@/components/findings/finding-marks';
import { findingsAddress } from '@/components/findings/findings-address';
import { RiskBadge } from '@/components/risk/risk';
import { Callout } from '@/components/ui/callout';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Time } from '@/components/ui/time';
import type { ReportRow } from '../types';

export function RowDrawer({ row, onClose }: { row: ReportRow; onClose: () => void }) {
  const t = useTranslations('reports');
  const facts = {
    check: row.check_title,
    site: row.site_title ?? row.site_url,
    object: row.subject,
    opened: <Time value={row.opened_at} />,
    resolved: row.resolved_at && <Time value={row.resolved_at} />,
    acceptedBy: row.accepted_by,
    reason: row.accepted_reason,
    until: row.accepted_until && <Time value={row.accepted_until} format="date" />,
  };
  return (
    <Drawer
      title={row.summary}
      subtitle={
        <>
          <RiskBadge risk={row.severity} />
          <FindingStanding finding={row} />
        </>
      }
      onClose={onClose}
    >
      {!row.rechecked && <Callout kind="warning">{t('rows.notRecheckedHint')}</Callout>}
      <Details>
        <Detail label={t('fields.customer')}>{row.tenant_name}</Detail>
        {(Object.keys(facts) as (keyof typeof facts)[])
          .filter((name) => facts[name])
          .map((name) => (
            <Detail key={name} label={t(`rows.${name}`)}>
              {facts[name]}
            </Detail>
          ))}
      </Details>
      <p className="text-muted">
        {t('rows.asItWas')}{' '}
        <Link href={findingsAddress({ customer: row.tenant_profile_id, finding: row.finding_id })} className="link">
          {t('rows.today')}
        </Link>
      </p>
    </Drawer>
  );
}
