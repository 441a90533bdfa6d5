import { createTranslator } from 'use-intl/core';
import { documents as en } from '@/messages/en/documents';
import { documents as fr } from '@/messages/fr/documents';
import { documents as nl } from '@/messages/nl/documents';
import { type Language, LOCALES } from '../i18n/languages';
import type { Period } from './periods/period';

const CATALOGUES: Record<Language, typeof en> = { en, nl, fr };

/** French writes a month's first day as 1er, which Intl does not. */
const withPremier = (date: string) => date.replace(/\b1\b/g, '1er');

/** A report's text, numbers and dates in its language. */
export function wordsIn(language: Language, timeZone: string) {
  const locale = LOCALES[language];
  const t = createTranslator({
    // The cast is to the one locale that the interface declares.
    locale: locale as typeof LOCALES.en,
    messages: CATALOGUES[language],
    timeZone,
    onError(error) {
      throw error;
    },
  });
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  const ordinal = language === 'fr' ? withPremier : (date: string) => date;
  const day = (calendarDay: string) => ordinal(days.format(Date.parse(calendarDay)));
  const moments = (style: Intl.DateTimeFormatOptions) => {
    const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone });
    return (moment: Date) => ordinal(format(moment));
  };
  return {
    t,
    locale,
    day,
    date: moments({ dateStyle: 'medium' }),
    dateTime: moments({ dateStyle: 'long', timeStyle: 'short' }),
    number: new Intl.NumberFormat(locale).format,
    period: ({ firstDay, lastDay, empty }: Period) =>
      empty
        ? t('common.emptyPeriod', { day: day(firstDay) })
        : ordinal(days.formatRange(Date.parse(firstDay), Date.parse(lastDay))),
  };
}

export type Words = ReturnType<typeof wordsIn>;
