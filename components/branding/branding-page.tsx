'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { PageQuery } from '@/components/shell/page-query';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { toast } from '@/components/ui/toast';
import { parseColour } from '@/server/branding/colour';
import { BrandingFields, type BrandingTexts } from './branding-fields';
import { BrandingPreview } from './branding-preview';
import { LogoField } from './logo-field';
import type { Branding } from './logo-tile';

export function BrandingPage() {
  return <PageQuery query={useApiQuery('getBranding', {})}>{(saved) => <BrandingForm saved={saved} />}</PageQuery>;
}

function BrandingForm({ saved: { logo, ...saved } }: { saved: Branding }) {
  const t = useTranslations('branding');
  const router = useRouter();
  const [changes, setChanges] = useState<Partial<BrandingTexts>>({});
  const texts = { ...saved, ...changes };
  const colour = parseColour(texts.colour) ?? saved.colour;
  const save = useApiMutation('updateBranding', {
    onSuccess() {
      toast.success(t('saved'));
      // What was typed while it was being saved stays.
      setChanges((latest) => (latest === save.variables ? {} : latest));
      // The sidebar gets the company's name from the server's layout.
      router.refresh();
    },
  });

  return (
    <div className="grid items-start gap-x-8 gap-y-6 xl:grid-cols-2">
      <Card>
        <CardHeader title={t('title')} description={t('description')} />
        <CardBody className="border-b">
          <LogoField
            logo={logo}
            onUpload={(file) => callApi('setProviderLogo', { file })}
            onRemove={() => callApi('removeProviderLogo', {})}
          />
        </CardBody>
        <Form change={save} className="gap-0" onSubmit={() => save.mutate(changes)}>
          <CardBody>
            <BrandingFields
              texts={texts}
              shownColour={colour}
              onChange={(change) => setChanges({ ...changes, ...change })}
            />
            <FormError />
          </CardBody>
          <CardFooter>
            <SubmitButton>{t('save')}</SubmitButton>
          </CardFooter>
        </Form>
      </Card>
      <BrandingPreview branding={{ ...texts, colour, logo }} />
    </div>
  );
}
