'use client';

import { useQueryClient } from '@tanstack/react-query';
import { Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { refreshAll } from '@/components/api/query-client';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { PreviewStep } from './preview-step';
import { ResultsStep } from './results-step';
import type { Fix } from './types';

interface FixButtonProps {
  findingIds: string[];
  /** False hides the button but not its dialog, which outlasts the findings that it resolves. */
  offered: boolean;
  /** When the dialog closes after a fix was started. */
  onDone?: () => void;
}

export function FixButton({ findingIds, offered, onDone }: FixButtonProps) {
  const t = useTranslations('fixes.dialog');
  const queryClient = useQueryClient();
  const [open, setOpen] = useState(false);
  const [started, setStarted] = useState<Fix>();

  function close() {
    setOpen(false);
    if (!started) return;
    setStarted(undefined);
    void refreshAll(queryClient);
    onDone?.();
  }

  return (
    <>
      {offered && (
        <Button variant="primary" icon={Wrench} onClick={() => setOpen(true)}>
          {t('open')}
        </Button>
      )}
      {open && (
        <Dialog
          wide
          title={t('title', { count: findingIds.length })}
          description={t(started ? 'startedDescription' : 'description')}
          onClose={close}
        >
          {started ? <ResultsStep started={started} /> : <PreviewStep findingIds={findingIds} onStarted={setStarted} />}
        </Dialog>
      )}
    </>
  );
}
