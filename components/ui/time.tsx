'use client';

import { useFormatter, useNow, useTranslations } from 'next-intl';

const MINUTE_MS = 60_000;

/** A moment in the installation's time zone. Hovering shows it in full, with the zone. */
export function Time({ value, format = 'dateTime' }: { value: string; format?: 'date' | 'dateTime' | 'precise' }) {
  const formatter = useFormatter();
  const date = new Date(value);
  return (
    <time dateTime={value} title={formatter.dateTime(date, 'full')}>
      {formatter.dateTime(date, format)}
    </time>
  );
}

export function RelativeTime({ value }: { value: string }) {
  const t = useTranslations('ui');
  const formatter = useFormatter();
  const now = useNow({ updateInterval: MINUTE_MS / 2 });
  const date = new Date(value);
  return (
    <time dateTime={value} title={formatter.dateTime(date, 'full')}>
      {Math.abs(now.getTime() - date.getTime()) < MINUTE_MS ? t('justNow') : formatter.relativeTime(date, now)}
    </time>
  );
}

/** How long something took. Without an end, it counts on. */
export function Duration({ from, to }: { from: string; to: string | null }) {
  const t = useTranslations('ui.duration');
  const now = useNow({ updateInterval: to ? undefined : 1000 });
  const total = Math.floor(((to ? Date.parse(to) : now.getTime()) - Date.parse(from)) / 1000);
  const parts = { hours: Math.floor(total / 3600), minutes: Math.floor(total / 60) % 60, seconds: total % 60 };
  const scale = total < 1 ? 'instant' : total < 60 ? 'seconds' : total < 3600 ? 'minutes' : 'hours';
  return <span className="whitespace-nowrap tabular-nums">{t(scale, parts)}</span>;
}
