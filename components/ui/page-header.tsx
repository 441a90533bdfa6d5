import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface PageHeaderProps {
  title: string;
  /** The pages above this one, outermost first. */
  trail?: { label: string; href: string }[];
  status?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, trail, status, description, actions }: PageHeaderProps) {
  const t = useTranslations('ui');
  return (
    <header className="flex flex-col gap-1">
      {trail && (
        <nav aria-label={t('breadcrumb')}>
          <ol className="flex items-center gap-1 text-muted">
            {trail.map(({ label, href }) => (
              <li key={href} className="flex min-w-0 items-center gap-1 first:shrink-0">
                <Link href={href} className="truncate rounded-xs py-0.5 hover:text-ink">
                  {label}
                </Link>
                <ChevronRight className="size-3.5" />
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-72">
          <div className="flex min-h-8 flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="wrap-anywhere font-semibold text-xl tracking-tight">{title}</h1>
            {status}
          </div>
          {description && <p className="wrap-anywhere mt-1 text-pretty text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
    </header>
  );
}
