import { expect, test } from 'vitest';
import { mailAddresses } from './addresses';

const addresses = mailAddresses(3);
const problemWith = (input: unknown) => addresses.safeParse(input).error?.issues[0]?.message;

test.each([
  'ann@acme.example,bob@acme.example',
  ' Ann@Acme.example ;\r\n bob@acme.example; ann@acme.example;',
  'Ann <ann@acme.example>; Brown, Bob <bob@acme.example>',
  ['ann@acme.example', 'bob@acme.example'],
])('%j gives two addresses', (input) => {
  expect(addresses.parse(input)).toEqual(['ann@acme.example', 'bob@acme.example']);
});

test.each([
  'bob',
  'bob@acme',
  'bob@@acme.example',
  'bob@acme.example cy@acme.example',
  'cy@acme.example <bob@acme.example>',
])('%s is refused by name', (bad) =>
  expect(problemWith(`ann@acme.example; ${bad}`)).toBe(`"${bad}" is not a mail address.`),
);

test('too many are refused, and nothing is none', () => {
  expect(problemWith('a@x.example b@x.example c@x.example d@x.example'.split(' '))).toBe(
    'This can be 3 addresses at most.',
  );
  expect(addresses.parse(' ; ')).toEqual([]);
});
