import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { ErrorState } from '@/components/ui/error-state';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Select } from '@/components/ui/input';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { toast } from '@/components/ui/toast';
import { NextScan, type Schedule } from './next-scan';
import { useScheduleWords } from './use-schedule-words';

const RESCAN_CHOICES = [15, 30, 60, 120, 240, 360, 720, 1440];
const FULL_SCAN_CHOICES = [1, 3, 7, 14, 30, 90];

export function ScheduleCard({ customerId }: { customerId: string }) {
  const t = useTranslations('schedule');
  const { data: schedule, error, refetch } = useApiQuery('getSchedule', { id: customerId });
  return (
    <Card id="schedule">
      <CardHeader title={t('title')} description={schedule && <NextScan schedule={schedule} />} />
      {schedule ? (
        <ScheduleForm customerId={customerId} saved={schedule} />
      ) : (
        <CardBody>{error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />}</CardBody>
      )}
    </Card>
  );
}

function ScheduleForm({ customerId, saved }: { customerId: string; saved: Schedule }) {
  const t = useTranslations('schedule');
  const isAdmin = useHasRole('admin');
  const { everyMinutes, everyDays } = useScheduleWords();
  const save = useApiMutation('updateSchedule', { onSuccess: () => toast.success(t('saved')) });
  return (
    <Form
      change={save}
      className="gap-0"
      onSubmit={(text) =>
        save.mutate({
          id: customerId,
          enabled: Boolean(text('enabled')),
          rescan_minutes: Number(text('rescan_minutes')),
          full_scan_days: Number(text('full_scan_days')),
          skip_default_sites: Boolean(text('skip_default_sites')),
        })
      }
    >
      <fieldset disabled={!isAdmin} aria-label={t('title')} className="min-w-0">
        <CardBody>
          <Checkbox name="enabled" defaultChecked={saved.enabled} label={t('enabled')} hint={t('enabledHint')} />
          <div className="grid max-w-3xl gap-4 sm:grid-cols-2">
            <Field name="rescan_minutes" label={t('rescan')} hint={t('rescanHint')}>
              <IntervalSelect choices={RESCAN_CHOICES} saved={saved.rescan_minutes} wordsFor={everyMinutes} />
            </Field>
            <Field name="full_scan_days" label={t('full')} hint={t('fullHint')}>
              <IntervalSelect choices={FULL_SCAN_CHOICES} saved={saved.full_scan_days} wordsFor={everyDays} />
            </Field>
          </div>
          <Checkbox
            name="skip_default_sites"
            defaultChecked={saved.skip_default_sites}
            label={t('skipDefault')}
            hint={t('skipDefaultHint')}
          />
          <FormError />
        </CardBody>
      </fieldset>
      <CardFooter>
        {isAdmin ? <SubmitButton>{t('save')}</SubmitButton> : <p className="text-muted">{t('adminsOnly')}</p>}
      </CardFooter>
    </Form>
  );
}

interface IntervalSelectProps {
  choices: number[];
  /** The API takes any interval, so this need not be among the choices. */
  saved: number;
  wordsFor: (interval: number) => string;
}

function IntervalSelect({ choices, saved, wordsFor }: IntervalSelectProps) {
  return (
    <Select defaultValue={saved}>
      {[...new Set([...choices, saved])]
        .sort((a, b) => a - b)
        .map((interval) => (
          <option key={interval} value={interval}>
            {wordsFor(interval)}
          </option>
        ))}
    </Select>
  );
}
