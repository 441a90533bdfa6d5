import { ArrowRight } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { useScanWords } from '@/components/scans/use-scan-words';
import { Input, Select } from '@/components/ui/input';
import type { Changes, ChangesState } from './use-changes-state';

const SCANS_OFFERED = 100;
const ENDED = ['completed', 'completed_with_errors', 'failed', 'cancelled'];

/** A year that is still being typed, such as 0020, is not one yet. */
const isDay = (text: string) => /^[2-9]\d{3}-\d\d-\d\d$/.test(text);

interface RangeFieldsProps {
  state: ChangesState;
  /** What the server made of the range, with its defaults filled in. */
  sides: Pick<Changes, 'from' | 'to'> | undefined;
}

export function RangeFields({ state: { range, setRange, comparison }, sides }: RangeFieldsProps) {
  const t = useTranslations('changes.range');
  const input = { tenant_profile_id: comparison.id, status: ENDED, limit: SCANS_OFFERED };
  const scans = useApiQuery('listJobs', input).data;
  const latest = scans?.items.find(({ scope }) => scope === 'tenant') ?? scans?.items[0];
  const byScans = range.to !== null && !isDay(range.to);

  const field = (end: 'from' | 'to') =>
    byScans ? (
      <ScanSelect
        label={t(`${end}Scan`)}
        value={range[end] ?? sides?.[end].scan_id ?? ''}
        at={sides?.[end].at}
        scans={scans}
        onChange={(id) => setRange({ [end]: id })}
      />
    ) : (
      <DayInput
        label={t(`${end}Day`)}
        value={range[end] ?? sides?.[end].day}
        onChange={(day) => setRange({ [end]: day })}
      />
    );

  return (
    <fieldset aria-label={t('label')} className="flex min-w-0 flex-wrap items-center gap-2">
      <Select
        aria-label={t('by')}
        value={byScans ? 'scans' : 'days'}
        onChange={({ target }) => setRange({ from: null, to: target.value === 'scans' ? latest?.id : null })}
        className="w-full sm:w-40"
      >
        <option value="days">{t('days')}</option>
        <option value="scans" disabled={!latest}>
          {t('scans')}
        </option>
      </Select>
      {field('from')}
      <ArrowRight className="text-muted max-sm:hidden" />
      {field('to')}
    </fieldset>
  );
}

interface DayInputProps {
  label: string;
  /** Undefined while the server's default is not known. */
  value: string | null | undefined;
  onChange: (day: string) => void;
}

function DayInput({ label, value, onChange }: DayInputProps) {
  const [typed, setTyped] = useState('');
  const [followed, setFollowed] = useState<string>();
  if (value && value !== followed) {
    setFollowed(value);
    setTyped(value);
  }
  return (
    <Input
      type="date"
      aria-label={label}
      title={label}
      max="9999-12-31"
      value={typed}
      onChange={({ target }) => {
        setTyped(target.value);
        if (isDay(target.value)) onChange(target.value);
      }}
      className="w-36"
    />
  );
}

interface ScanSelectProps {
  label: string;
  /** Empty for the time before the first scan. */
  value: string;
  at: string | undefined;
  scans: { items: Scan[]; next_cursor: string | null } | undefined;
  onChange: (id: string) => void;
}

function ScanSelect({ label, value, at, scans, onChange }: ScanSelectProps) {
  const t = useTranslations('changes.range');
  const formatter = useFormatter();
  const { scopeOf } = useScanWords();
  const timeOf = (time: string) => formatter.dateTime(new Date(time), 'dateTime');
  return (
    <Select
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      className="w-full sm:w-80"
    >
      {scans?.items.map((scan) => (
        <option key={scan.id} value={scan.id}>
          {timeOf(scan.created_at)} · {scopeOf(scan)}
        </option>
      ))}
      {!scans?.items.some(({ id }) => id === value) && (
        <option value={value} disabled>
          {at && (value ? timeOf(at) : t('beginning'))}
        </option>
      )}
      {scans?.next_cursor && <option disabled>{t('older')}</option>}
    </Select>
  );
}
