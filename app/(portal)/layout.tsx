import type { ReactNode } from 'react';
import { requireViewer } from '@/components/auth/require-viewer';
import { ViewerProvider } from '@/components/auth/viewer';
import { NewLinkProvider } from '@/components/onboarding/new-link';
import { Shell } from '@/components/shell/shell';
import { config } from '@/server/config';
import { currentInstallation } from '@/server/i18n/current-installation';

export default async function PortalLayout({ children }: { children: ReactNode }) {
  const [viewer, installation] = await Promise.all([requireViewer(), currentInstallation()]);
  return (
    <ViewerProvider viewer={viewer}>
      <Shell
        providerName={installation.provider_name}
        demo={installation.demo}
        outboxUrl={viewer.role === 'admin' ? config().MAIL_OUTBOX_URL : undefined}
      >
        <NewLinkProvider>{children}</NewLinkProvider>
      </Shell>
    </ViewerProvider>
  );
}
