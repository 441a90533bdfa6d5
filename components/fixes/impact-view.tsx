import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { placeAt, placePath } from '@/components/places/place';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import type { Impact, Party } from '@/server/fixes/schemas';

const SHOWN_AT_FIRST = 5;

/** An audience is one entry but any number of people. If there is one, it comes first. */
export const sizeOf = ({ total, first }: Impact['loses']) => ({ count: total, kind: first[0]?.kind ?? 'person' });

/** What a fix does to one object, with what must not be missed first. */
export function ImpactView({ impact }: { impact: Impact }) {
  const t = useTranslations('fixes.impact');
  const { loses, widens, side_effects, doubts } = impact;
  const nobody = [loses.total === 0 && t('nobodyLoses'), widens === 'no' && t('nobodyGains')].filter(Boolean);
  return (
    <div className="flex flex-col gap-3">
      {(doubts.length > 0 || widens === 'maybe') && (
        <Callout kind="warning" title={t(widens === 'maybe' ? 'mayGain' : 'doubts')}>
          {doubts.map((doubt) => (
            <p key={doubt}>{doubt}</p>
          ))}
        </Callout>
      )}
      {(['gains', 'loses', 'keeps'] as const).map((side) => (
        <Excerpt key={side} title={t(side, sizeOf(impact[side]))} alarming={side === 'gains'} {...impact[side]}>
          {(party) => <PartyLine party={party} />}
        </Excerpt>
      ))}
      {nobody.length > 0 && <p className="text-muted">{nobody.join(' ')}</p>}
      {side_effects.map(({ kind, ...entries }) => (
        <Excerpt key={kind} title={t(`effects.${kind}`, { count: entries.total })} {...entries}>
          {(entry) => (entry.startsWith('https://') ? placePath(placeAt(entry)) : entry)}
        </Excerpt>
      ))}
    </div>
  );
}

function PartyLine({ party: { kind, name, email, before, after, routes } }: { party: Party }) {
  const t = useTranslations('fixes.impact');
  return (
    <div className="flex flex-wrap justify-between gap-x-4">
      <span>
        {name} {kind === 'guest' && <Badge tone="orange">{t('guest')}</Badge>}
        {email && email !== name && <span className="block text-muted text-xs">{email}</span>}
      </span>
      <span className="sm:text-right">
        {before === after ? after : t('change', { before: before ?? 'none', after: after ?? 'none' })}
        {routes.length > 0 && (
          <span className="block text-muted text-xs">{t('through', { routes: routes.join(', ') })}</span>
        )}
      </span>
    </div>
  );
}

interface ExcerptProps<Entry> {
  title: string;
  alarming?: boolean;
  total: number;
  first: Entry[];
  children: (entry: Entry) => ReactNode;
}

function Excerpt<Entry>({ title, alarming, total, first, children }: ExcerptProps<Entry>) {
  const t = useTranslations('fixes.impact');
  const [expanded, setExpanded] = useState(false);
  if (total === 0) return null;
  const shown = expanded ? first : first.slice(0, SHOWN_AT_FIRST);
  return (
    <div className="flex flex-col gap-1">
      <p className={cn('font-semibold', alarming && 'text-red')}>{title}</p>
      <ul aria-label={title} className="wrap-anywhere divide-y rounded-md border">
        {shown.map((entry, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two entries can read the same, and none ever moves
          <li key={index} className="px-2.5 py-1.5">
            {children(entry)}
          </li>
        ))}
      </ul>
      {shown.length < first.length ? (
        <button type="button" className="link self-start py-0.5" onClick={() => setExpanded(true)}>
          {t('showAll', { count: first.length - shown.length })}
        </button>
      ) : (
        total > first.length && <p className="text-muted">{t('unlisted', { count: total - first.length })}</p>
      )}
    </div>
  );
}
