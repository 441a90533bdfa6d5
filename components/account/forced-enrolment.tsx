'use client';

import { useTranslations } from 'next-intl';
import { endSession } from '@/components/auth/session';
import { Button } from '@/components/ui/button';
import { toast } from '@/components/ui/toast';
import { Enrolment } from './enrolment';

export function ForcedEnrolment() {
  const t = useTranslations('shell');
  return (
    <Enrolment
      onDone={() => location.replace('/')}
      actions={(submit) => (
        <div className="mt-1 flex justify-between gap-2">
          <Button variant="ghost" onClick={() => endSession().catch(() => toast.error(t('signOutFailed')))}>
            {t('signOut')}
          </Button>
          {submit}
        </div>
      )}
    />
  );
}
