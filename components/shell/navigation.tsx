'use client';

import {
  ArrowUpRight,
  BellRing,
  Building2,
  FileText,
  KeyRound,
  LayoutGrid,
  Link2,
  ListChecks,
  ScanSearch,
  ScrollText,
  Send,
  Settings,
  Users,
  Wrench,
} from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { FailingWebhooksBadge } from '@/components/alerts/failing-webhooks';
import { useViewer } from '@/components/auth/viewer';
import { roleAllows } from '@/server/access/roles';

const PAGES = [
  { name: 'dashboard', href: '/', icon: LayoutGrid, role: 'viewer' },
  { name: 'findings', href: '/findings', icon: ListChecks, role: 'viewer' },
  { name: 'customers', href: '/customers', icon: Building2, role: 'viewer' },
  { name: 'fixes', href: '/fixes', icon: Wrench, role: 'viewer' },
  { name: 'scans', href: '/scans', icon: ScanSearch, role: 'viewer' },
  { name: 'reports', href: '/reports', icon: FileText, role: 'viewer' },
  { name: 'onboarding', href: '/onboarding', icon: Link2, role: 'admin' },
  { name: 'alerts', href: '/alerts', icon: BellRing, role: 'admin' },
  { name: 'users', href: '/users', icon: Users, role: 'admin' },
  { name: 'tokens', href: '/tokens', icon: KeyRound, role: 'admin' },
  { name: 'audit', href: '/audit', icon: ScrollText, role: 'admin' },
  { name: 'settings', href: '/settings', icon: Settings, role: 'admin' },
] as const;

const ENTRY =
  'flex h-8 pointer-coarse:h-10 items-center gap-2.5 rounded-md px-2.5 font-medium text-muted hover:bg-fill/70 hover:text-ink aria-[current]:bg-fill aria-[current]:text-ink';

export function Navigation({ outboxUrl, onNavigate }: { outboxUrl?: string; onNavigate?: () => void }) {
  const t = useTranslations('shell');
  const viewer = useViewer();
  const section = `/${usePathname().split('/')[1]}`;
  return (
    <nav aria-label={t('navigation')}>
      <ul className="flex flex-col gap-0.5">
        {PAGES.filter((page) => roleAllows(viewer.role, page.role)).map(({ name, href, icon: Icon }) => (
          <li key={name}>
            <Link
              href={href}
              onClick={onNavigate}
              aria-current={href === section ? 'page' : undefined}
              className={ENTRY}
            >
              <Icon />
              {t(`pages.${name}`)}
              {name === 'alerts' && <FailingWebhooksBadge />}
            </Link>
          </li>
        ))}
        {outboxUrl && (
          <li>
            <a href={outboxUrl} target="_blank" rel="noreferrer" className={ENTRY}>
              <Send />
              {t('pages.outbox')}
              <ArrowUpRight className="ml-auto" />
            </a>
          </li>
        )}
      </ul>
    </nav>
  );
}
