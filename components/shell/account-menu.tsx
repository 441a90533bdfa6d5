'use client';

import { ChevronsUpDown, LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { endSession } from '@/components/auth/session';
import { useViewer } from '@/components/auth/viewer';
import { Avatar } from '@/components/ui/avatar';
import { Menu, MenuChoice, MenuGroup, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { toast } from '@/components/ui/toast';
import { appliedTheme, applyTheme, THEMES } from './theme';

const THEME_ICONS = {
  system: <Monitor className="text-muted" />,
  light: <Sun className="text-muted" />,
  dark: <Moon className="text-muted" />,
};

export function AccountMenu({ onNavigate }: { onNavigate?: () => void }) {
  const router = useRouter();
  const t = useTranslations('shell');
  const viewer = useViewer();
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          className="flex items-center gap-2.5 rounded-md px-2 py-1.5 text-left hover:bg-fill aria-expanded:bg-fill"
        >
          <span className="sr-only">{t('account')}</span>
          <Avatar name={viewer.name} className="size-7 rounded-full text-xs" />
          <span className="min-w-0 flex-1">
            <span className="block truncate font-medium leading-4.5">{viewer.name}</span>
            <span className="block text-muted text-xs">{t(`roles.${viewer.role}`)}</span>
          </span>
          <ChevronsUpDown className="size-3.5 text-muted" />
        </button>
      }
    >
      <MenuGroup label={t('theme.label')}>
        <ThemeChoice />
      </MenuGroup>
      <MenuSeparator />
      <MenuGroup label={viewer.email}>
        <MenuItem
          icon={UserRound}
          onSelect={() => {
            router.push('/account');
            onNavigate?.();
          }}
        >
          {t('yourAccount')}
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={() => endSession().catch(() => toast.error(t('signOutFailed')))}>
          {t('signOut')}
        </MenuItem>
      </MenuGroup>
    </Menu>
  );
}

function ThemeChoice() {
  const t = useTranslations('shell.theme');
  const [theme, setTheme] = useState(appliedTheme);
  return (
    <MenuChoice
      value={theme}
      options={THEMES.map((value) => ({ value, label: t(value), icon: THEME_ICONS[value] }))}
      onChange={(next) => {
        applyTheme(next);
        setTheme(next);
      }}
    />
  );
}
