'use client';

import { MenuIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Drawer } from '@/components/ui/drawer';
import { AccountMenu } from './account-menu';
import { CustomerSwitcher } from './customer-switcher';
import { Logo } from './logo';
import { Navigation } from './navigation';

interface BrandProps {
  providerName: string;
  demo: boolean;
}

export function Shell({ children, outboxUrl, ...brand }: BrandProps & { outboxUrl?: string; children: ReactNode }) {
  const t = useTranslations('shell');
  const [menuOpen, setMenuOpen] = useState(false);
  const closeMenu = () => setMenuOpen(false);
  return (
    <div className="flex min-h-dvh flex-col lg:py-2 lg:pr-2 lg:pl-58">
      <header className="flex h-12 shrink-0 items-center border-b pr-2 pl-4 lg:fixed lg:inset-y-0 lg:left-0 lg:h-auto lg:w-58 lg:flex-col lg:items-stretch lg:border-0 lg:p-0">
        <a href="#content" className="floating fixed top-2 left-2 px-3 py-2 font-medium not-focus:-translate-y-20">
          {t('skip')}
        </a>
        <Brand {...brand} />
        <Button
          variant="ghost"
          size="icon"
          icon={MenuIcon}
          aria-label={t('menu')}
          aria-haspopup="dialog"
          className="ml-2 size-10 lg:hidden"
          onClick={() => setMenuOpen(true)}
        />
        <div className="hidden flex-1 flex-col lg:flex">
          <Sidebar outboxUrl={outboxUrl} />
        </div>
      </header>
      {menuOpen && (
        <Drawer side="left" title={t('menu')} onClose={closeMenu}>
          <Sidebar outboxUrl={outboxUrl} onNavigate={closeMenu} />
        </Drawer>
      )}
      <main
        id="content"
        tabIndex={-1}
        className="flex flex-1 flex-col bg-surface outline-none lg:rounded-xl lg:border lg:shadow-control"
      >
        <div className="mx-auto flex w-full max-w-368 flex-1 flex-col gap-6 px-4 py-5 sm:px-8 sm:py-6">{children}</div>
      </main>
    </div>
  );
}

function Brand({ providerName, demo }: BrandProps) {
  const t = useTranslations('shell.demo');
  return (
    <div className="flex min-w-0 flex-1 items-center gap-2 lg:flex-none lg:pt-5 lg:pr-3 lg:pb-1 lg:pl-4.5">
      <Logo className="size-6" />
      <span className="truncate font-semibold text-base">{providerName}</span>
      {demo && (
        <span title={t('hint')} className="ml-auto flex">
          <Badge tone="accent">{t('badge')}</Badge>
        </span>
      )}
    </div>
  );
}

function Sidebar({ outboxUrl, onNavigate }: { outboxUrl?: string; onNavigate?: () => void }) {
  return (
    <div className="flex flex-1 flex-col gap-3 p-3">
      <CustomerSwitcher onNavigate={onNavigate} />
      <Navigation outboxUrl={outboxUrl} onNavigate={onNavigate} />
      <div className="flex-1" />
      <AccountMenu onNavigate={onNavigate} />
    </div>
  );
}
