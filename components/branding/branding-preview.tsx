import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { MailPreview } from '@/components/mail-templates/mail-preview';
import { Tabs } from '@/components/ui/tabs';
import { useDebounced } from '@/components/ui/use-debounced';
import type { BrandingTexts } from './branding-fields';
import { CoverPreview } from './cover-preview';
import type { Branding } from './logo-tile';

export function BrandingPreview({ branding }: { branding: Branding }) {
  const t = useTranslations('branding.preview');
  const [shown, setShown] = useState<'cover' | 'mail'>('cover');
  const { logo: _, ...texts } = branding;
  return (
    <section aria-label={t('label')} className="min-w-0">
      <Tabs
        label={t('label')}
        value={shown}
        onChange={setShown}
        tabs={[
          { value: 'cover', label: t('cover'), content: <CoverPreview branding={branding} /> },
          { value: 'mail', label: t('mail'), content: <BrandedMailPreview texts={texts} /> },
        ]}
      />
    </section>
  );
}

function BrandedMailPreview({ texts }: { texts: BrandingTexts }) {
  const branding: BrandingTexts = JSON.parse(useDebounced(JSON.stringify(texts)));
  return <MailPreview query={useApiQuery('previewMailTemplate', { branding }, { keepPrevious: true })} />;
}
