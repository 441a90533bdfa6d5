import { MessageSquare, ShieldCheck, Undo2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { FixButton } from '@/components/fixes/fix-button';
import { Button } from '@/components/ui/button';
import { toast } from '@/components/ui/toast';
import type { OperationInput } from '@/server/api/handlers';
import { MAX_BULK_FINDINGS } from '@/server/findings/vocabulary';
import { AcceptDialog } from './accept-dialog';
import { CommentDialog } from './comment-dialog';
import type { Selection } from './use-selection';
import { WithdrawDialog } from './withdraw-dialog';

export const BULK_BAR_ID = 'selected-findings';

const DIALOGS = { accept: AcceptDialog, withdraw: WithdrawDialog, comment: CommentDialog };

interface BulkBarProps {
  selection: Selection;
  /** Of the list that the selection was made in. */
  listInput: OperationInput<'listFindings'>;
  total: number;
}

export function BulkBar({ selection, listInput, total }: BulkBarProps) {
  const t = useTranslations('findings');
  const [action, setAction] = useState<keyof typeof DIALOGS>();
  const Dialog = action && DIALOGS[action];
  const ids = [...selection.ids];
  const { state } = listInput;
  return (
    <section
      id={BULK_BAR_ID}
      tabIndex={-1}
      aria-label={t('selection.bar')}
      className="sticky bottom-4 z-20 flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg border border-line-strong bg-raised py-2 pr-2 pl-4 shadow-overlay"
    >
      <p role="status" className="font-medium tabular-nums">
        {t('selection.count', { count: ids.length })}
      </p>
      <SelectAll selection={selection} listInput={listInput} total={total} />
      <p className="text-muted text-xs max-xl:hidden">{t('selection.keys')}</p>
      <div className="ml-auto flex flex-wrap items-center gap-2">
        <FixButton findingIds={ids} offered={state !== 'resolved'} onDone={() => selection.replace([])} />
        {state !== 'resolved' && (
          <Button icon={ShieldCheck} onClick={() => setAction('accept')}>
            {t(state === 'accepted' ? 'accept.change' : 'accept.action')}
          </Button>
        )}
        {(state === 'accepted' || state === 'all') && (
          <Button icon={Undo2} onClick={() => setAction('withdraw')}>
            {t('withdraw.action')}
          </Button>
        )}
        <Button icon={MessageSquare} onClick={() => setAction('comment')}>
          {t('comment.action')}
        </Button>
        <Button
          variant="ghost"
          size="icon"
          icon={X}
          aria-label={t('selection.clear')}
          onClick={() => selection.replace([])}
        />
      </div>
      {Dialog && <Dialog ids={ids} onDone={selection.replace} onClose={() => setAction(undefined)} />}
    </section>
  );
}

/** Reaches beyond the page, as far as one request can carry. */
function SelectAll({ selection, listInput, total }: BulkBarProps) {
  const t = useTranslations('findings.selection');
  const errorText = useErrorText();
  const count = Math.min(total, MAX_BULK_FINDINGS);
  const select = useChange(() => callApi('listFindings', { ...listInput, cursor: undefined, limit: count }), {
    onSuccess({ items }) {
      selection.replace(items.map(({ id }) => id));
      document.getElementById(BULK_BAR_ID)?.focus();
    },
  });
  if (selection.ids.size >= count) return null;
  return (
    <Button
      variant="ghost"
      size="sm"
      className="text-accent"
      busy={select.isPending}
      onClick={() => select.mutate(undefined, { onError: (error) => toast.error(errorText(error)) })}
    >
      {t(count < total ? 'first' : 'all', { count })}
    </Button>
  );
}
