import { ArrowRightLeft, Eye, Layers, Minus, Plus, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { ChangeKind } from '@/server/sources/sharepoint/changes/vocabulary';
import { useChangeWords } from './use-change-words';
import type { Change } from './use-changes-state';

const LOOKS: Record<ChangeKind, StatusLook> = {
  added: { icon: Plus, tone: 'orange' },
  removed: { icon: Minus, tone: 'green' },
  changed: { icon: ArrowRightLeft, tone: 'blue' },
  swallowed: { icon: Layers, tone: 'amber' },
  uncovered: { icon: Eye, tone: 'neutral' },
  first_read: { icon: ScanSearch, tone: 'neutral' },
};

export function KindStatus({ kind }: { kind: ChangeKind }) {
  const t = useTranslations('changes.kinds');
  return <Status {...LOOKS[kind]}>{t(kind)}</Status>;
}

export function StateText({ change, side }: { change: Change; side: 'before' | 'after' }) {
  const t = useTranslations('changes.state');
  const phrases = useChangeWords().phrasesOf(change, side);
  if (phrases.length > 0) return phrases.join(' · ');
  const wasUnread = change.kind === 'first_read' || change.note === 'unread_before';
  const absence = wasUnread ? 'notRead' : change.note ? 'deleted' : 'none';
  return <span className="text-muted">{t(absence)}</span>;
}
