import { expect, test } from 'vitest';
import { mentionedIn } from './mentions';

test.each([
  ['Maandrapport Veldkamp', 'Veldkamp Logistiek', true],
  ['<a href="https://veldkamp.example">Portal</a>', 'Veldkamp Logistiek', true],
  ['<p>Dear B&amp;O team</p>', 'B&O', true],
  ['Rapport ELYSEE', 'Élysée Conseil', true],
  ['Rapport voor De Vries', 'De Vries Bouw', true],
  ['Rapport van de maand', 'De Vries Bouw', false],
  ['Monthly security report', 'Port', false],
  ['Dear {customer_name}', 'Veldkamp Logistiek', false],
])('%s names %s: %s', (text, customer, named) => {
  expect(mentionedIn(text, ['Someone else', customer])).toBe(named ? customer : undefined);
});
