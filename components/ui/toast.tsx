'use client';

import { CircleAlert, CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Toaster as Sonner } from 'sonner';

export { toast } from 'sonner';

export function Toaster() {
  const t = useTranslations('ui');
  return (
    <Sonner
      containerAriaLabel={t('notifications')}
      icons={{ success: <CircleCheck className="text-green" />, error: <CircleAlert className="text-red" /> }}
      toastOptions={{
        unstyled: true,
        className:
          'flex w-full items-center gap-2.5 rounded-lg border border-line-strong bg-raised px-3.5 py-3 font-sans text-sm shadow-overlay',
      }}
    />
  );
}
