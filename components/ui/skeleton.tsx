import { useTranslations } from 'next-intl';
import { cn } from './cn';

export function Skeleton({ className }: { className?: string }) {
  return <div aria-hidden className={cn('h-3.5 rounded bg-fill motion-safe:animate-pulse', className)} />;
}

export function LinesSkeleton() {
  const t = useTranslations('ui');
  return (
    <div role="status" aria-busy aria-label={t('loading')} className="flex flex-col gap-4 py-1">
      <Skeleton className="w-2/3" />
      <Skeleton className="w-1/2" />
      <Skeleton className="w-3/5" />
    </div>
  );
}

export function PageSkeleton() {
  const t = useTranslations('ui');
  return (
    <div role="status" aria-busy aria-label={t('loading')} className="flex flex-col gap-6">
      <div className="flex flex-col gap-2.5">
        <Skeleton className="h-6 w-56" />
        <Skeleton className="w-72" />
      </div>
      <Skeleton className="h-20 rounded-lg opacity-70" />
      <Skeleton className="h-72 rounded-lg opacity-50" />
    </div>
  );
}
