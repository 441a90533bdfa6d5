import { useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { Copyable } from '@/components/ui/copy-button';

interface ShownOnceProps {
  value: string;
  label: string;
  onDone: () => void;
}

/** The end of a dialog that has made a secret of which only a hash is kept. */
export function ShownOnce({ value, label, onDone }: ShownOnceProps) {
  const t = useTranslations('access');
  return (
    <>
      <div className="rounded-lg border bg-subtle p-3">
        <Copyable value={value} label={label} />
      </div>
      <div className="flex items-center justify-between gap-4">
        <p className="text-muted">{t('shownOnce')}</p>
        <Button variant="primary" autoFocus onClick={onDone}>
          {t('done')}
        </Button>
      </div>
    </>
  );
}
