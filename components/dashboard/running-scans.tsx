import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Scan } from '@/components/api/types';
import { SelectedSitesBadge } from '@/components/connection/selected-sites';
import { ScanProgress } from '@/components/scans/scan-progress';
import { useScanWords } from '@/components/scans/use-scan-words';
import { Section } from '@/components/ui/section';
import type { Page } from '@/components/ui/table/pagination';

export function RunningScans({ scans: { items, total } }: { scans: Pick<Page<Scan>, 'items' | 'total'> }) {
  const t = useTranslations('dashboard');
  const { nameOf } = useScanWords();
  return (
    <Section
      title={t('running')}
      aside={
        total > items.length && (
          <Link href="/scans?sort=status" className="link">
            {t('allRunning', { total })}
          </Link>
        )
      }
    >
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(min(18rem,100%),1fr))] gap-3">
        {items.map((scan) => (
          <li key={scan.id} className="relative rounded-lg border px-4 pt-3 pb-4 hover:bg-subtle">
            <Link href={`/scans/${scan.id}`} className="block truncate font-medium after:absolute after:inset-0">
              {nameOf(scan)}
            </Link>
            {scan.selected_sites_only && <SelectedSitesBadge />}
            <ScanProgress scan={scan} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
