import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { streamCsv } from './csv';
import type { Cell } from './sheet';

async function csvOf(rows: Cell[][]): Promise<string> {
  async function* source() {
    yield* rows;
  }
  const stream = streamCsv({ name: 'Findings', columns: [{ header: 'Name', width: 30 }], rows: source() });
  return Buffer.from(await new Response(stream).arrayBuffer()).toString();
}

describe('streamCsv', () => {
  it('writes every kind of cell', async () => {
    const row: Cell[] = ['Zoë, "Z"', -1.5, new Date('2026-01-02T03:04:05Z'), null, { text: 'High', tone: 'red' }];
    expect(await csvOf([row])).toBe('\ufeffName\r\n"Zoë, ""Z""",-1.5,2026-01-02T03:04:05.000Z,,High\r\n');
  });

  it.each([0, 499, 500, 1200])('writes each of %i rows once', async (length) => {
    const numbers = Array.from({ length }, (_, index) => index);
    expect(await csvOf(numbers.map((number) => [number]))).toBe(['\ufeffName', ...numbers, ''].join('\r\n'));
  });

  it.each([
    ['=SUM(1,1)', "'=SUM(1,1)"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@home', "'@home"],
    [' =1', "' =1"],
    ['\x00=1', "'=1"],
    ['a;=1', "a;'=1"],
    ['a;"=1"', 'a;\'"=1"'],
    ['a\t=1', "a\t'=1"],
    ['a\r=1', "a\n'=1"],
    ['a-b; c=d@e', 'a-b; c=d@e'],
  ])('writes %j as %j', async (text, written) => {
    expect(parse(await csvOf([[text]]), { bom: true })).toEqual([['Name'], [written]]);
  });
});
