import { ShieldCheck, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Finding } from '@/components/api/types';
import { FixButton } from '@/components/fixes/fix-button';
import { Button } from '@/components/ui/button';
import { FIXABLE_CHECKS } from '@/server/fixes/vocabulary';
import { AcceptDialog } from './accept-dialog';
import { WithdrawDialog } from './withdraw-dialog';

/** What an operator can do about one finding. */
export function FindingActions({ finding }: { finding: Finding }) {
  const t = useTranslations('findings');
  const [action, setAction] = useState<'accept' | 'withdraw'>();
  const dialog = { ids: [finding.id], onClose: () => setAction(undefined) };
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      <FixButton
        findingIds={[finding.id]}
        offered={finding.state !== 'resolved' && FIXABLE_CHECKS.includes(finding.check)}
      />
      {finding.state !== 'resolved' && (
        <Button icon={ShieldCheck} onClick={() => setAction('accept')}>
          {t(finding.acceptance ? 'accept.change' : 'accept.action')}
        </Button>
      )}
      {finding.acceptance && (
        <Button icon={Undo2} onClick={() => setAction('withdraw')}>
          {t('withdraw.action')}
        </Button>
      )}
      {action === 'accept' && <AcceptDialog {...dialog} earlier={finding.acceptance} />}
      {action === 'withdraw' && <WithdrawDialog {...dialog} />}
    </div>
  );
}
