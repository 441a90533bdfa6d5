import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { toast } from '@/components/ui/toast';

export function SignInCard({ requireSecondFactor }: { requireSecondFactor: boolean }) {
  const t = useTranslations('settings');
  const router = useRouter();
  const save = useApiMutation('updateSettings', {
    onSuccess() {
      toast.success(t('saved'));
      router.refresh();
    },
  });
  return (
    <Card>
      <CardHeader title={t('signIn.title')} />
      <Form
        change={save}
        className="gap-0"
        onSubmit={(text) => save.mutate({ require_second_factor: text('required') === 'on' })}
      >
        <CardBody>
          <Checkbox
            name="required"
            label={t('signIn.require')}
            hint={t('signIn.requireHint')}
            defaultChecked={requireSecondFactor}
          />
          <FormError />
        </CardBody>
        <CardFooter>
          <SubmitButton>{t('signIn.save')}</SubmitButton>
        </CardFooter>
      </Form>
    </Card>
  );
}
