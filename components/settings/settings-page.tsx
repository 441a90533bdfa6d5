'use client';

import { ArrowUpRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { toast } from '@/components/ui/toast';
import type { OperationOutput } from '@/server/api/handlers';
import { EncryptionCard } from './encryption-card';
import { SettingsFields } from './settings-fields';
import { SignInCard } from './sign-in-card';

export function SettingsPage(fields: { saved: OperationOutput<'getSettings'>; timeZones: string[] }) {
  const t = useTranslations('settings');
  const router = useRouter();
  const save = useApiMutation('updateSettings', {
    onSuccess() {
      toast.success(t('saved'));
      // The shell and every time on the page get these settings from the server's layout.
      router.refresh();
    },
  });

  return (
    <div className="flex w-full max-w-3xl flex-col gap-4">
      <Card>
        <CardHeader title={t('general')} />
        <Form
          change={save}
          className="gap-0"
          onSubmit={(text) =>
            save.mutate({
              provider_name: text('provider_name'),
              time_zone: text('time_zone'),
              take_access: Boolean(text('take_access')),
            })
          }
        >
          <CardBody>
            <SettingsFields {...fields} />
            <Checkbox
              name="take_access"
              defaultChecked={fields.saved.take_access}
              label={t('takeAccess')}
              hint={t('takeAccessHint')}
            />
            <FormError />
          </CardBody>
          <CardFooter>
            <SubmitButton>{t('save')}</SubmitButton>
          </CardFooter>
        </Form>
      </Card>
      <SignInCard requireSecondFactor={fields.saved.require_second_factor} />
      <EncryptionCard />
      <Card>
        <CardHeader
          title={t('api.title')}
          description={t('api.description')}
          actions={
            <Button asChild>
              <a href="/api/openapi.json" target="_blank" rel="noreferrer">
                {t('api.open')}
                <ArrowUpRight className="text-muted" />
              </a>
            </Button>
          }
        />
      </Card>
    </div>
  );
}
