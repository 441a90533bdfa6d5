import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { findingsAddress } from '@/components/findings/findings-address';
import { accessAddress } from '@/components/reach/addresses';
import { RiskBadge } from '@/components/risk/risk';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Time } from '@/components/ui/time';
import { KindStatus, StateText } from './change-parts';
import { useChangeWords } from './use-change-words';
import type { Change } from './use-changes-state';

export function ChangeDrawer({ change, onClose }: { change: Change; onClose: () => void }) {
  const t = useTranslations();
  const { id: customerId } = useCurrentCustomer();
  const { titleOf, siteOf, whoOf } = useChangeWords();
  const { kind, subject, note, risk, principal, object, group_name, site_url } = change;
  const explanation = kind === 'swallowed' || kind === 'uncovered' || kind === 'first_read' ? kind : note;
  const url = object?.url ?? site_url;
  const stillExists = note !== 'object_deleted' && !(subject === 'site' && kind === 'removed');
  return (
    <Drawer
      title={titleOf(change)}
      subtitle={
        <>
          <KindStatus kind={kind} />
          {t(`changes.subjects.${subject}`)}
          {risk && <RiskBadge risk={risk} />}
        </>
      }
      onClose={onClose}
    >
      {explanation && (
        <Callout kind={kind === 'swallowed' ? 'warning' : 'info'}>{t(`changes.explanations.${explanation}`)}</Callout>
      )}
      <dl className="grid grid-cols-2 divide-x rounded-lg border">
        {(['before', 'after'] as const).map((side) => (
          <div key={side} className="px-3 py-2">
            <dt className="text-muted text-xs">{t(`changes.columns.${side}`)}</dt>
            <dd className="wrap-anywhere font-medium">
              <StateText change={change} side={side} />
            </dd>
          </div>
        ))}
      </dl>
      <Details>
        {principal && (
          <Detail label={t('changes.who')}>
            {whoOf(change)}
            <p className="text-muted">{t(`deviations.principalKinds.${principal.kind}`)}</p>
          </Detail>
        )}
        {principal?.login && (
          <Detail label={t('deviations.login')}>
            <Copyable value={principal.login} label={t('deviations.login')} />
          </Detail>
        )}
        {group_name && <Detail label={t('changes.group')}>{group_name}</Detail>}
        {site_url && <Detail label={t('deviations.site')}>{siteOf(change)}</Detail>}
        {url && (
          <Detail label={object ? t(`deviations.objectTypes.${object.type}`) : t('targets.address')}>
            <Copyable value={url} label={t('deviations.address')} />
          </Detail>
        )}
        <Detail label={t('changes.columns.seen')}>
          <Time value={change.seen_at} />
          <p className="text-muted">{t('changes.seenHint')}</p>
        </Detail>
      </Details>
      {url && site_url && stillExists && (
        <div className="flex flex-wrap gap-2">
          <Button asChild>
            <Link href={accessAddress(customerId, { object: url })}>{t('reach.ask.object.question')}</Link>
          </Button>
          <Button asChild>
            <Link href={findingsAddress({ customer: customerId, site: site_url })}>{t('changes.siteFindings')}</Link>
          </Button>
        </div>
      )}
    </Drawer>
  );
}
