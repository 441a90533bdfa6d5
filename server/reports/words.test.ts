import {
  isLiteralElement,
  isPoundElement,
  isTagElement,
  type MessageFormatElement,
  parse,
} from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { documents as en } from '@/messages/en/documents';
import { documents as fr } from '@/messages/fr/documents';
import { documents as nl } from '@/messages/nl/documents';
import { periodOfDays } from './periods/period';
import { wordsIn } from './words';

const namesIn = (elements: MessageFormatElement[]): string[] =>
  elements.flatMap((element) => {
    if (isLiteralElement(element) || isPoundElement(element)) return [];
    const branches = 'options' in element ? Object.values(element.options).flatMap(({ value }) => value) : [];
    return [element.value, ...namesIn(isTagElement(element) ? element.children : branches)];
  });

/** Each message's key, with the names of its placeholders. */
function outline(messages: object, path = ''): string[] {
  return Object.entries(messages).flatMap(([key, value]) => {
    if (typeof value !== 'string') return outline(value, `${path}${key}.`);
    return `${path}${key}: ${[...new Set(namesIn(parse(value)))].sort()}`;
  });
}

test.each(Object.entries({ nl, fr }))('%s has the keys and placeholders of English', (_, messages) => {
  expect(outline(messages).sort()).toEqual(outline(en).sort());
});

test('a period is worded by its days, whatever the zone', () => {
  const words = wordsIn('nl', 'Pacific/Auckland');
  expect(words.period(periodOfDays('2027-03-01', '2027-03-31', 'Pacific/Auckland'))).toMatch(/^1\s?–\s?31 maart 2027$/);
  expect(words.period(periodOfDays('2027-03-01', '2027-02-28', 'Pacific/Auckland'))).toBe(
    '1 maart 2027 (nog geen hele dag)',
  );
});

test("in French a month's first day is the 1er", () => {
  const words = wordsIn('fr', 'UTC');
  expect(words.period(periodOfDays('2027-03-01', '2027-03-31', 'UTC'))).toMatch(/^1er\s?–\s?31 mars 2027$/);
  expect(words.dateTime(new Date('2027-04-01T01:01Z'))).toBe('1er avril 2027 à 01:01');
  expect(words.day('2027-03-11')).toBe('11 mars 2027');
});
