'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { useHydrated } from '@/components/ui/use-hydrated';
import type { OperationOutput } from '@/server/api/handlers';

interface SettingsFieldsProps {
  timeZones: string[];
  /** Absent during set-up, when the browser's own zone is the best guess. */
  saved?: Pick<OperationOutput<'getSettings'>, 'provider_name' | 'time_zone'>;
}

export function SettingsFields({ timeZones, saved }: SettingsFieldsProps) {
  const t = useTranslations('settings');
  const browserZone = useHydrated() ? Intl.DateTimeFormat().resolvedOptions().timeZone : 'UTC';
  const [chosenZone, setChosenZone] = useState<string>();
  const initialZone = saved?.time_zone ?? browserZone;
  const zones = timeZones.includes(initialZone) ? timeZones : [initialZone, ...timeZones];
  return (
    <>
      <Field name="provider_name" label={t('providerName')} hint={t('providerNameHint')}>
        <Input autoComplete="organization" defaultValue={saved?.provider_name} />
      </Field>
      <Field name="time_zone" label={t('timeZone')} hint={t('timeZoneHint')}>
        <Select value={chosenZone ?? initialZone} onChange={(event) => setChosenZone(event.target.value)}>
          {zones.map((zone) => (
            <option key={zone} value={zone}>
              {zone.replaceAll('_', ' ')}
            </option>
          ))}
        </Select>
      </Field>
    </>
  );
}
