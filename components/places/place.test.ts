import { expect, test } from 'vitest';
import { placeAt, placeName, placePath, placeTrail } from './place';

const HOST = 'https://acme.sharepoint.com';
const FINANCE = { site_url: `${HOST}/sites/finance`, site_title: 'Finance' };

test.each([
  [{ ...FINANCE, object_url: `${FINANCE.site_url}/Docs/2026/a.xlsx` }, 'a.xlsx', 'Finance › Docs › 2026'],
  [{ ...FINANCE, object_url: FINANCE.site_url }, 'Finance', '/sites/finance'],
  [placeAt(`${HOST}/teams/hr/Docs/a.xlsx`), 'a.xlsx', '/teams/hr › Docs'],
  [placeAt(`${HOST}/teams/hr`), '/teams/hr', ''],
  [placeAt(`${HOST}/Docs/a.xlsx`), 'a.xlsx', 'acme.sharepoint.com › Docs'],
])('the name and trail of $object_url', (place, name, trail) => {
  expect([placeName(place), placeTrail(place)]).toEqual([name, trail]);
});

test('a path ends in the name', () => {
  expect(placePath({ ...FINANCE, object_url: `${FINANCE.site_url}/Docs/a.xlsx` })).toBe('Finance › Docs › a.xlsx');
});
