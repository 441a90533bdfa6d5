'use client';

import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { OperationOutput } from '@/server/api/handlers';
import { CertificateCard } from './certificate-card';
import { MailLog } from './mail-log';
import { MailboxCard } from './mailbox-card';
import { SetUpSteps } from './set-up-steps';
import { TestCard } from './test-card';

export function MailPage({ initial }: { initial: OperationOutput<'getMailSettings'> }) {
  const { settings } = useApiQuery('getMailSettings', {}, { initial }).data ?? initial;
  // What a check or a test said no longer holds once the settings have changed.
  const [saves, setSaves] = useState(0);
  const hasCertificate = settings?.credential.kind === 'certificate' || settings?.pending_credential;
  return (
    <>
      <div className="grid items-start gap-4 xl:grid-cols-2">
        <MailboxCard key={settings?.credential.kind} saved={settings} onSaved={() => setSaves((count) => count + 1)} />
        <div className="flex min-w-0 flex-col gap-4">
          {settings && hasCertificate && <CertificateCard settings={settings} />}
          {settings && <TestCard key={saves} />}
          <SetUpSteps saved={settings} />
        </div>
      </div>
      <MailLog />
    </>
  );
}
