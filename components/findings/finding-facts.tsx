import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Finding } from '@/components/api/types';
import { accessAddress } from '@/components/reach/addresses';
import { Button } from '@/components/ui/button';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';
import { PRINCIPAL_KINDS } from '@/server/sources/sharepoint/vocabulary';
import { audienceOf, detailOf, siteOf } from './finding';

export function FindingFacts({ finding }: { finding: Finding }) {
  const t = useTranslations('findings.fields');
  const { subject, first_seen_at, opened_at, resolved_at } = finding;
  const expiry = detailOf(finding, 'expires_at');
  return (
    <Details>
      <Detail label={t('customer')}>
        <Link href={`/customers/${finding.tenant_profile_id}`} className="link">
          {finding.tenant_name}
        </Link>
      </Detail>
      {finding.site_url && <Detail label={t('site')}>{siteOf(finding)}</Detail>}
      <Detail label={t(subject.startsWith('https://') ? 'address' : 'id')}>
        <Copyable value={subject} label={t('subject')} />
      </Detail>
      <TimeDetail label={t('expires')} value={expiry} />
      <TimeDetail label={t('read_at')} value={detailOf(finding, 'read_at')} />
      <TimeDetail label={t('first_seen_at')} value={first_seen_at} />
      <TimeDetail label={t('reopened')} value={opened_at === first_seen_at ? null : opened_at} />
      <TimeDetail label={t('resolved_at')} value={resolved_at} />
    </Details>
  );
}

function TimeDetail({ label, value }: { label: string; value: string | null | undefined }) {
  if (!value) return null;
  return (
    <Detail label={label}>
      <Time value={value} />
    </Detail>
  );
}

/** Whom the finding names, and the way to everyone who can open its object. */
export function FindingReach({ finding }: { finding: Finding }) {
  const t = useTranslations();
  const { tenant_profile_id, subject, site_url, resolution, detail } = finding;
  if (!site_url) return null;

  const audience = audienceOf(finding);
  const name = audience ? t(`deviations.link.names.${audience}`) : detailOf(finding, 'principal_name');
  const kind = PRINCIPAL_KINDS.find((each) => each === detail.principal_kind);
  const [role, expiry] = [detailOf(finding, 'role_name'), detailOf(finding, 'link_expires_at')];
  const folded = Number(detail.folded_count ?? 0);
  return (
    <Section level={3} title={t(finding.fixed ? 'findings.drawer.reached' : 'findings.drawer.reach')}>
      {name && (
        <Details>
          <Detail label={t('deviations.principal')}>
            {name}
            {kind && !audience && <p className="text-muted">{t(`deviations.principalKinds.${kind}`)}</p>}
          </Detail>
          {role && <Detail label={t('deviations.role')}>{role}</Detail>}
          {audience && audience !== 'unknown' && (
            <Detail label={t(detail.link_expired ? 'deviations.link.expired' : 'deviations.link.expires')}>
              {expiry ? <Time value={expiry} /> : t('deviations.link.never')}
            </Detail>
          )}
          {folded > 0 && (
            <Detail label={t('deviations.folded')}>{t('deviations.foldedLong', { count: folded })}</Detail>
          )}
        </Details>
      )}
      {resolution !== 'object_deleted' && (
        <Button asChild className="w-fit">
          <Link href={accessAddress(tenant_profile_id, { object: subject })}>{t('reach.ask.object.question')}</Link>
        </Button>
      )}
    </Section>
  );
}
