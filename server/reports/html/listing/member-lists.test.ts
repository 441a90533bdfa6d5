import { expect, test } from 'vitest';
import { textOf } from '@/server/testing/html-file';
import { wordsIn } from '../../words';
import { html } from '../markup';
import type { Members } from './listing';
import { MEMBER_LIMITS, MemberLists } from './member-lists';

const { perList, newLines, repeatedLines, short } = MEMBER_LIMITS;

const group = (key: string, total: number): Members => ({
  key,
  summary: '',
  whenEmpty: '',
  load: async (limit) => ({
    total,
    rows: Array.from({ length: Math.min(limit, total) }, (_, n) => ({ name: `Person ${n}`, detail: null, marks: [] })),
  }),
});

async function render(groups: Members[]) {
  const lists = new MemberLists('site', wordsIn('en', 'UTC'));
  const written: string[] = [];
  for (const each of groups) written.push(html`${await lists.render(each)}`.markup);
  return written;
}

const lengthOf = (list = '') => list.split('<li>').length - 1;

test('a long list is cut, with a count of the rest', async () => {
  const [list = ''] = await render([group('all', perList + 7)]);
  expect(lengthOf(list)).toBe(perList);
  expect(textOf(list)).toContain('7 more members are left out');
});

test('a group that is used again and again leads back to its first list, unless it is short', async () => {
  const copies = repeatedLines / perList;
  const uses = Array(copies + 2).fill(group('all', perList));
  const lists = await render([...uses, group('few', short), group('few', short)]);
  expect(lists.map(lengthOf)).toEqual([...Array(copies + 1).fill(perList), 0, short, short]);
  expect(lists[0]).toContain('id="site-members-0"');
  expect(lists[copies + 1]).toContain('href="#site-members-0"');
});

test('once the file is full, a new group still shows its first members and counts the rest', async () => {
  const lists = await render(Array.from({ length: newLines / perList + 1 }, (_, n) => group(String(n), perList)));
  expect(lists.slice(-2).map(lengthOf)).toEqual([perList, short]);
  expect(lists.at(-1)).toContain('1,995 more members are left out');
});
