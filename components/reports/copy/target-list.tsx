import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { ErrorState } from '@/components/ui/error-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Skeleton } from '@/components/ui/skeleton';

interface TargetListProps {
  reportId: string;
  copyName: string;
  ids: string[];
  onChange: (ids: string[]) => void;
}

/** "Select all" skips those with a report of the copy's name, so that copying again reaches only the newcomers. */
export function TargetList({ reportId, copyName, ids, onChange }: TargetListProps) {
  const t = useTranslations('reports.copy.targets');
  const [search, setSearch] = useState('');
  const targets = useApiQuery('listCopyTargets', { id: reportId });
  if (targets.error) return <ErrorState error={targets.error} onRetry={targets.refetch} />;

  const chosen = new Set(ids);
  const shown = targets.data?.items
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .map((target) => ({ ...target, hasIt: target.report_names.includes(copyName) }));
  const lacking = shown?.filter(({ hasIt }) => !hasIt).map(({ id }) => id) ?? [];
  const actions = (
    <div className="flex gap-1">
      {ids.length > 0 && (
        <Button size="sm" variant="ghost" onClick={() => onChange([])}>
          {t('clear')}
        </Button>
      )}
      <Button size="sm" disabled={lacking.length === 0} onClick={() => onChange([...new Set([...ids, ...lacking])])}>
        {t(lacking.length === shown?.length ? 'all' : 'allLacking', { count: lacking.length })}
      </Button>
    </div>
  );

  return (
    <Field name="tenant_profile_ids" label={t('label')} action={shown && actions}>
      <Input
        type="search"
        placeholder={t('search')}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
        // Enter would make the copies.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <div className="wrap-anywhere flex h-48 flex-col gap-2.5 overflow-y-auto rounded-lg border p-3">
        {!shown && <Skeleton className="h-full" />}
        {shown?.length === 0 && <p className="m-auto text-muted">{t(search ? 'noMatch' : 'none')}</p>}
        {shown?.map(({ id, name, hasIt }) => (
          <Checkbox
            key={id}
            label={name}
            hint={hasIt ? t('hasIt') : undefined}
            checked={chosen.has(id)}
            onChange={(event) => onChange(event.target.checked ? [...ids, id] : ids.filter((other) => other !== id))}
          />
        ))}
      </div>
    </Field>
  );
}
