'use client';

import { useErrorText } from '@/components/api/use-error-text';
import { Button } from './button';
import { Callout } from './callout';
import { Dialog, DialogActions } from './dialog';

interface ConfirmDialogProps {
  title: string;
  description: string;
  confirmLabel: string;
  dismissLabel?: string;
  /** The state of the change that `onConfirm` starts. */
  change: { isPending: boolean; error: Error | null };
  onConfirm: () => void;
  onClose: () => void;
}

/** Asks before something that cannot be undone. The focus starts on the button that does nothing. */
export function ConfirmDialog({ confirmLabel, dismissLabel, change, onConfirm, ...dialog }: ConfirmDialogProps) {
  const errorText = useErrorText();
  return (
    <Dialog role="alertdialog" {...dialog}>
      {change.error && (
        <Callout kind="error" role="alert">
          {errorText(change.error)}
        </Callout>
      )}
      <DialogActions dismissLabel={dismissLabel}>
        <Button variant="danger" busy={change.isPending} onClick={onConfirm}>
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
