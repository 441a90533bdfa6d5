import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { CustomerNames } from '@/components/access/customer-names';
import type { User } from '@/components/api/types';
import { LinkMailDetail } from '@/components/notices/link-mail';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Time } from '@/components/ui/time';
import { UserActions } from './user-actions';
import { SignInMethods, UserStatus, useOpenLink } from './user-status';

export function UserDrawer({ user, onClose }: { user: User; onClose: () => void }) {
  const t = useTranslations();
  const openLink = useOpenLink(user);
  return (
    <Drawer title={user.name} subtitle={<UserStatus user={user} />} onClose={onClose}>
      <Details>
        <Detail label={t('users.email')}>{user.email}</Detail>
        <Detail label={t('access.role')}>{t(`shell.roles.${user.role}`)}</Detail>
        <Detail label={t('access.customers')}>
          <CustomerNames ids={user.tenant_profile_ids} />
        </Detail>
        <Detail label={t('users.signsInWith')}>
          <SignInMethods user={user} />
        </Detail>
        <Detail label={t('users.lastSignIn')}>
          {user.last_signed_in_at ? <Time value={user.last_signed_in_at} /> : t('access.never')}
        </Detail>
        <Detail label={t('users.added')}>
          <Time value={user.created_at} />
        </Detail>
        {openLink && (
          <Detail label={t('users.link.until')}>
            <Time value={openLink} />
          </Detail>
        )}
        {openLink && user.link_mail_id && <LinkMailDetail id={user.link_mail_id} />}
        <Detail label={t('audit.title')}>
          <Link href={`/audit?actor=${user.id}`} className="rounded-xs font-medium text-accent hover:underline">
            {t('users.activity')}
          </Link>
        </Detail>
      </Details>
      <UserActions user={user} />
    </Drawer>
  );
}
