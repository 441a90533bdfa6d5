import { createTranslator } from 'use-intl/core';
import { documents as en } from '@/messages/en/documents';
import { documents as fr } from '@/messages/fr/documents';
import { documents as nl } from '@/messages/nl/documents';
import { type Language, LOCALES } from '../i18n/languages';
import type { Period } from './periods/period';

const CATALOGUES: Record<Language, typeof en> = { en, nl, fr };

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
  const day = (calendarDay: string) => days.format(Date.parse(calendarDay));
  return {
    t,
    locale,
    day,
    date: new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone }).format,
    dateTime: new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'short', timeZone }).format,
    number: new Intl.NumberFormat(locale).format,
    period: ({ firstDay, lastDay, empty }: Period) =>
      empty
        ? t('common.emptyPeriod', { day: day(firstDay) })
        : days.formatRange(Date.parse(firstDay), Date.parse(lastDay)),
  };
}

export type Words = ReturnType<typeof wordsIn>;
