import type { ReactNode } from 'react';
import { requireViewer } from '@/components/auth/require-viewer';
import { SettingsLayout } from '@/components/settings/settings-layout';

export default async function Layout({ children }: { children: ReactNode }) {
  await requireViewer('admin');
  return <SettingsLayout>{children}</SettingsLayout>;
}
