import { CopyDialog } from '../copy/copy-dialog';
import type { Report } from '../types';
import { DeleteDialog } from './delete-dialog';
import { GenerateDialog } from './generate-dialog';
import { SendDialog } from './send-dialog';

export type ActionName = 'generate' | 'send' | 'copy' | 'delete';

export interface OpenAction {
  name: ActionName;
  report: Report;
}

interface ActionDialogProps extends OpenAction {
  onClose: () => void;
  onSent?: () => void;
  /** The page to open once the report is gone, in place of its own. */
  afterDeletion?: string;
}

export function ActionDialog({ name, onSent, afterDeletion, ...dialog }: ActionDialogProps) {
  switch (name) {
    case 'generate':
      return <GenerateDialog {...dialog} />;
    case 'send':
      return <SendDialog {...dialog} onSent={onSent} />;
    case 'copy':
      return <CopyDialog {...dialog} />;
    case 'delete':
      return <DeleteDialog {...dialog} goTo={afterDeletion} />;
  }
}
