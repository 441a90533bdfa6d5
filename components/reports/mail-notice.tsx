import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';

/** Tells those who send reports that none can go out yet. */
export function MailNotice({ inForm }: { inForm?: boolean }) {
  const t = useTranslations('reports.noMail');
  const isAdmin = useHasRole('admin');
  const status = useApiQuery('getMailStatus', useHasRole('reporter') ? {} : null).data;
  if (!status || status.set_up) return null;
  const setUp = (
    <Button asChild size="sm">
      {/* Leaving would lose what was typed. */}
      <Link href="/settings/mail" target={inForm ? '_blank' : undefined}>
        {t('action')}
      </Link>
    </Button>
  );
  return (
    <Callout kind="warning" title={t('title')} actions={isAdmin && setUp}>
      {t('description')} {!isAdmin && t('askAdmin')}
    </Callout>
  );
}
