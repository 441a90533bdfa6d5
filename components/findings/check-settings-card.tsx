import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import type { CheckSetting } from '@/components/api/types';
import { useErrorText } from '@/components/api/use-error-text';
import { useHasRole } from '@/components/auth/viewer';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorState } from '@/components/ui/error-state';
import { Select } from '@/components/ui/input';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { toast } from '@/components/ui/toast';
import { RISKS } from '@/server/scans/vocabulary';

export function CheckSettingsCard({ customerId }: { customerId: string }) {
  const t = useTranslations('findings.checks');
  const isAdmin = useHasRole('admin');
  const { data, error, refetch } = useApiQuery('listCheckSettings', { id: customerId, limit: 1000 });
  return (
    <Card>
      <CardHeader title={t('title')} description={t(isAdmin ? 'description' : 'readOnly')} />
      {data ? (
        <ul className="divide-y">
          {data.items.map((check) => (
            <CheckRow key={check.id} customerId={customerId} check={check} readOnly={!isAdmin} />
          ))}
        </ul>
      ) : (
        <CardBody>{error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />}</CardBody>
      )}
    </Card>
  );
}

function CheckRow({ customerId, check, readOnly }: { customerId: string; check: CheckSetting; readOnly: boolean }) {
  const t = useTranslations('findings.checks');
  const tRisk = useTranslations('risk.names');
  const errorText = useErrorText();
  const [confirming, setConfirming] = useState(false);
  const which = { id: customerId, check_id: check.id };
  const saved = () => {
    setConfirming(false);
    toast.success(t('saved'));
  };
  const switchOff = useApiMutation('updateCheckSetting', { onSuccess: saved });
  const update = useApiMutation('updateCheckSetting', { onSuccess: saved });
  const save = (change: Partial<Pick<CheckSetting, 'enabled' | 'severity'>>) =>
    update.mutate({ ...which, ...change }, { onError: (error) => toast.error(errorText(error)) });
  const { enabled, severity } = { ...check, ...(update.isPending && update.variables) };

  return (
    <li className="flex flex-wrap items-start gap-x-6 gap-y-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-64">
        <Checkbox
          label={check.title}
          hint={check.why}
          checked={enabled}
          disabled={readOnly}
          onChange={() => (enabled ? setConfirming(true) : save({ enabled: true }))}
        />
      </div>
      <Select
        aria-label={t('severityOf', { check: check.title })}
        className="ml-6.5 w-48"
        value={severity ?? ''}
        disabled={readOnly || !enabled}
        onChange={(event) => save({ severity: RISKS.find((risk) => risk === event.target.value) ?? null })}
      >
        <option value="">
          {check.default_severity ? t('default', { severity: tRisk(check.default_severity) }) : t('ownRisk')}
        </option>
        {RISKS.map((risk) => (
          <option key={risk} value={risk}>
            {tRisk(risk)}
          </option>
        ))}
      </Select>
      {confirming && (
        <ConfirmDialog
          title={t('switchOff.title')}
          description={t('switchOff.description', { check: check.title })}
          confirmLabel={t('switchOff.action')}
          change={switchOff}
          onConfirm={() => switchOff.mutate({ ...which, enabled: false })}
          onClose={() => setConfirming(false)}
        />
      )}
    </li>
  );
}
