import { useTranslations } from 'next-intl';
import { parseAsBoolean, useQueryState } from 'nuqs';
import { Switch } from 'radix-ui';
import { useId } from 'react';

export const useMerge = () => useQueryState('merge', parseAsBoolean.withDefault(false));

export function MergeSwitch({ onChange }: { onChange: () => void }) {
  const t = useTranslations('reach');
  const id = useId();
  const [merge, setMerge] = useMerge();
  return (
    <div className="flex h-8 items-center gap-2">
      <Switch.Root
        id={id}
        checked={merge}
        onCheckedChange={(checked) => {
          void setMerge(checked);
          onChange();
        }}
        className="h-5 w-9 shrink-0 rounded-full bg-control p-0.5 aria-checked:bg-accent-solid"
      >
        <Switch.Thumb className="block size-4 rounded-full bg-white data-[state=checked]:translate-x-4 motion-safe:transition-transform" />
      </Switch.Root>
      <label htmlFor={id} className="cursor-pointer font-medium">
        {t('merge')}
      </label>
    </div>
  );
}
