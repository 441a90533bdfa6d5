'use client';

import type { ReactNode } from 'react';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from './button';
import { Callout } from './callout';
import { Dialog, DialogActions } from './dialog';

interface ConfirmDialogProps {
  title: string;
  description: string;
  confirmLabel: string;
  dismissLabel?: string;
  variant?: 'danger' | 'primary';
  wide?: boolean;
  aside?: ReactNode;
  /** The state of the change that `onConfirm` starts. */
  change: { isPending: boolean; error: Error | null };
  onConfirm: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Asks before something that cannot be undone. The focus never starts on the button that does it. */
export function ConfirmDialog(props: ConfirmDialogProps) {
  const { confirmLabel, dismissLabel, variant = 'danger', aside, change, onConfirm, children, ...dialog } = props;
  const errorText = useErrorText();
  return (
    <Dialog role="alertdialog" {...dialog}>
      {children}
      {change.error && (
        <Callout kind="error" role="alert">
          {errorText(change.error)}
        </Callout>
      )}
      <DialogActions dismissLabel={dismissLabel} aside={aside}>
        <Button variant={variant} busy={change.isPending} onClick={onConfirm}>
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
