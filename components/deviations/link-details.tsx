import { useTranslations } from 'next-intl';
import type { SharingLink } from '@/components/api/types';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';

export function LinkDetails({ link }: { link: SharingLink }) {
  const t = useTranslations('deviations.link');
  const notRead = <span className="text-muted">{t('notRead')}</span>;
  return (
    <Section level={3} title={t('title')}>
      {link.problem && (
        <Callout kind="warning" title={t('problem')}>
          {link.problem}
        </Callout>
      )}
      <Details>
        <Detail label={t('audience')}>{link.audience === 'unknown' ? notRead : t(`audiences.${link.audience}`)}</Detail>
        <Detail label={t('rights')}>{link.rights ? t(`rightsNames.${link.rights}`) : notRead}</Detail>
        <Detail label={t('download')}>
          {link.blocks_download === null ? notRead : t(link.blocks_download ? 'blocked' : 'allowed')}
        </Detail>
        <Detail label={t('expires')}>
          {link.expires_at ? <Time value={link.expires_at} /> : link.problem ? notRead : t('never')}{' '}
          {link.expired && <Badge>{t('expired')}</Badge>}
        </Detail>
        <Detail label={t('password')}>
          {link.requires_password === null ? notRead : t(link.requires_password ? 'required' : 'notRequired')}
        </Detail>
        <Detail label={t('kind')}>{link.kind}</Detail>
        <Detail label={t('id')}>
          <Copyable value={link.share_id} label={t('id')} />
        </Detail>
      </Details>
    </Section>
  );
}
