import { useTranslations } from 'next-intl';
import { type ComponentProps, type KeyboardEvent, useRef } from 'react';
import type { Finding } from '@/components/api/types';
import { placePath } from '@/components/places/place';
import type { Column } from '@/components/ui/table/column';
import { BULK_BAR_ID } from './bulk-bar';
import { placeOf } from './finding';
import type { Selection } from './use-selection';

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

const boxId = (findingId: string) => `select-${findingId}`;

/** A checkbox for each row. Arrows move between them, Shift selects a range, and Enter goes to the actions. */
export function useSelectionColumn(rows: Finding[], selection: Selection): Column<Finding> {
  const t = useTranslations('findings.selection');
  const lastToggled = useRef('');
  const ids = rows.map(({ id }) => id);
  const selectedCount = ids.filter((id) => selection.ids.has(id)).length;

  function toggle(id: string, withShift: boolean) {
    const ends = [id, withShift && ids.includes(lastToggled.current) ? lastToggled.current : id];
    const positions = ends.map((end) => ids.indexOf(end));
    selection.set(ids.slice(Math.min(...positions), Math.max(...positions) + 1), !selection.ids.has(id));
    lastToggled.current = id;
  }

  /** The header's box has no id, and lies before the first row. */
  function onKeyDown(event: KeyboardEvent, id?: string) {
    const step = STEPS[event.key];
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    if (!step) return document.getElementById(BULK_BAR_ID)?.focus();
    const next = ids[(id ? ids.indexOf(id) : -1) + step];
    if (!next) return;
    document.getElementById(boxId(next))?.focus();
    if (event.shiftKey) selection.set(id ? [id, next] : [next], true);
  }

  return {
    header: t('column'),
    className: 'w-10 px-0 first:pl-2',
    headerControl: (
      <SelectBox
        aria-label={t('page')}
        disabled={ids.length === 0}
        checked={selectedCount > 0 && selectedCount === ids.length}
        ref={(box) => {
          if (box) box.indeterminate = selectedCount > 0 && selectedCount < ids.length;
        }}
        onChange={(event) => selection.set(ids, event.target.checked)}
        onKeyDown={onKeyDown}
      />
    ),
    cell: (finding) => (
      <SelectBox
        id={boxId(finding.id)}
        aria-label={t('row', { summary: finding.summary, where: whereIs(finding) })}
        checked={selection.ids.has(finding.id)}
        onChange={({ nativeEvent }) => toggle(finding.id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
        onKeyDown={(event) => onKeyDown(event, finding.id)}
      />
    ),
  };
}

function whereIs(finding: Finding) {
  const place = placeOf(finding);
  return place ? placePath(place) : finding.tenant_name;
}

/** The label makes the target larger than the box. */
function SelectBox(props: ComponentProps<'input'>) {
  return (
    <label className="grid size-8 cursor-pointer select-none place-items-center">
      <input type="checkbox" className="size-4 scroll-mb-32 cursor-pointer accent-accent-solid" {...props} />
    </label>
  );
}
