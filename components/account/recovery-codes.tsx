import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }) {
  const t = useTranslations('account.recovery');
  const text = `${codes.join('\n')}\n`;
  return (
    <>
      <p>{t('keep')}</p>
      <div className="rounded-lg border bg-subtle p-3">
        <div className="mb-2 flex items-center justify-between font-medium">
          {t('title')}
          <CopyButton value={text} label={t('title')} />
        </div>
        <ul
          aria-label={t('title')}
          className="grid grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] gap-1 font-mono text-xs"
        >
          {codes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </ul>
      </div>
      <div className="flex flex-wrap justify-end gap-2">
        <Button asChild icon={Download}>
          <a href={`data:text/plain,${encodeURIComponent(text)}`} download="clearview-recovery-codes.txt">
            {t('download')}
          </a>
        </Button>
        <Button variant="primary" autoFocus onClick={onDone}>
          {t('done')}
        </Button>
      </div>
    </>
  );
}
