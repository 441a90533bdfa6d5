import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { placeAt, placeTrail } from '@/components/places/place';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { RelativeTime } from '@/components/ui/time';
import { ImpactView, sizeOf } from './impact-view';
import { nameAt } from './names';
import type { PreviewedObject } from './types';

const OBJECTS_AT_ONCE = 20;

const keyOf = ({ items }: PreviewedObject) => items[0]?.finding_id;

export function PreviewedObjects({ objects }: { objects: PreviewedObject[] }) {
  const t = useTranslations('fixes.dialog');
  const [shown, setShown] = useState(OBJECTS_AT_ONCE);
  const [only] = objects;
  if (only && objects.length === 1) {
    return (
      <div className="flex flex-col gap-3">
        <ObjectName object={only} />
        <ObjectPreview object={only} />
      </div>
    );
  }
  return (
    <>
      <ul aria-label={t('objects')} className="max-h-[45dvh] divide-y overflow-y-auto rounded-lg border">
        {objects.slice(0, shown).map((object) => (
          <li key={keyOf(object)}>
            <details className="group/object">
              <summary className="flex items-center gap-2 px-3 py-2 -outline-offset-2 hover:bg-subtle">
                <ChevronRight className="text-muted group-open/object:rotate-90" />
                <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-3 gap-y-1">
                  <ObjectName object={object} />
                  <Marks object={object} />
                  <span className="wrap-anywhere basis-full text-xs empty:hidden group-open/object:hidden">
                    {object.items.find(({ skipped }) => skipped)?.skipped}
                  </span>
                </span>
              </summary>
              <div className="flex flex-col gap-3 px-3 pt-1 pb-3">
                <ObjectPreview object={object} />
              </div>
            </details>
          </li>
        ))}
      </ul>
      {objects.length > shown && (
        <Button onClick={() => setShown(shown + OBJECTS_AT_ONCE)}>
          {t('showMore', { count: objects.length - shown })}
        </Button>
      )}
    </>
  );
}

function ObjectName({ object: { subject, tenant_name } }: { object: PreviewedObject }) {
  return (
    <span className="wrap-anywhere block min-w-0 flex-auto sm:max-w-max sm:flex-1">
      <span className="block font-medium">{nameAt(subject)}</span>
      <span className="block text-muted text-xs">
        {[tenant_name, placeTrail(placeAt(subject))].filter(Boolean).join(' · ')}
      </span>
    </span>
  );
}

function Marks({ object: { impact, items } }: { object: PreviewedObject }) {
  const t = useTranslations('fixes.dialog');
  const runs = items.some(({ skipped }) => !skipped);
  return (
    <span className="flex flex-wrap gap-1">
      {impact && impact.gains.total > 0 && <Badge tone="red">{t('gainsBadge', sizeOf(impact.gains))}</Badge>}
      {impact && impact.doubts.length > 0 && <Badge tone="amber">{t('uncertainBadge')}</Badge>}
      {impact && runs && <Badge tone="accent">{t('losesBadge', sizeOf(impact.loses))}</Badge>}
      {items.some(({ skipped }) => skipped) && <Badge>{t(runs ? 'partlySkippedBadge' : 'skippedBadge')}</Badge>}
    </span>
  );
}

function ObjectPreview({ object: { items, impact, read_at } }: { object: PreviewedObject }) {
  const t = useTranslations('fixes');
  return (
    <>
      <ul className="wrap-anywhere flex flex-col gap-1.5">
        {items.map(({ finding_id, summary, action, skipped }) => (
          <li key={finding_id} className="border-line-strong border-l-2 pl-2.5">
            {summary}
            <span className="block text-muted text-xs">
              {skipped ? t('dialog.skipped', { reason: skipped }) : action && t(`actions.${action}`)}
            </span>
          </li>
        ))}
      </ul>
      {impact && <ImpactView impact={impact} />}
      {impact && read_at && (
        <p className="text-muted text-xs">
          {t.rich('dialog.readAt', { time: () => <RelativeTime value={read_at} /> })}
        </p>
      )}
    </>
  );
}
