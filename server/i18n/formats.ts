import type { Formats } from 'next-intl';

/** British conventions put the day first and count 24 hours, which nobody can misread. */
export const LOCALE = 'en-GB';

const date = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const dateTime = { ...date, hour: '2-digit', minute: '2-digit' } as const;

export const formats = {
  dateTime: {
    date,
    dateTime,
    precise: { ...dateTime, second: '2-digit' },
    full: { dateStyle: 'full', timeStyle: 'long' },
  },
} satisfies Formats;
