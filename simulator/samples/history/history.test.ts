import { expect, test } from 'vitest';
import { Tenant } from '../../model/tenant';
import { type TenantFile, tenantFileSchema } from '../../tenant-file';
import { sampleHistory, sampleTenants } from '../index';
import { findPlace, findSite, principalOf } from './find';

const now = new Date('2027-01-15T09:00:00Z');
const history = sampleHistory(now);
const age = (at: Date) => (now.getTime() - at.getTime()) / 86_400_000;

/** A customer's files, oldest first. */
const filesOf = (name: string, moments = history) =>
  moments.flatMap(({ files }) => files.filter((file) => file.name.startsWith(name)));

function today(name: string): TenantFile {
  const file = filesOf(name).at(-1);
  if (!file) throw new Error(`There is no sample ${name}.`);
  return file;
}

const load = (file: TenantFile) => new Tenant(tenantFileSchema.parse(file));
const liveLinks = (file: TenantFile) => load(file).sites.flatMap((site) => [...site.liveLinks.values()]);
const anyoneLinks = (file: TenantFile) => liveLinks(file).filter(({ spec }) => spec.audience === 'anyone').length;
const withoutRepeats = <T>(values: T[]) => values.filter((value, index) => value !== values[index - 1]);

test('the history runs from all customers 90 days ago to the samples of today', () => {
  expect(history.map(({ at }) => age(at))).toEqual([90, 81, 72, 63, 54, 45, 37, 29, 21, 14, 9, 5, 2, 0]);
  expect(history[0]?.files).toHaveLength(4);
  expect(history[1]?.files.map(({ domain }) => domain)).not.toContain('studiolindqvist');
  expect(history.at(-1)?.files).toEqual(sampleTenants(now).map(({ file }) => file));
});

test.each(['Veldkamp', 'Delvaux', 'Brightwater', 'Studio'])('each state of %s loads over the one before', (name) => {
  const [first, ...later] = filesOf(name);
  const tenant = new Tenant(tenantFileSchema.parse(first));
  for (const file of later) tenant.load(tenantFileSchema.parse(file));
  expect(tenant.directory.users.filter(({ isGuest, jobTitle }) => !isGuest && !jobTitle)).toEqual([]);
});

test('links keep their ids whatever the date', () => {
  const ids = (moments: typeof history) =>
    filesOf('', moments.slice(-1))
      .flatMap(liveLinks)
      .map(({ spec }) => spec.id);
  expect(ids(sampleHistory(new Date('2030-06-01')))).toEqual(ids(history));
});

test('one customer only loses anonymous links, and another only gains them', () => {
  expect(withoutRepeats(filesOf('Delvaux').map(anyoneLinks))).toEqual([5, 4, 3, 2, 1]);
  expect(withoutRepeats(filesOf('Brightwater').map(anyoneLinks))).toEqual([5, 6, 7, 8, 9, 10, 11, 12, 14]);
});

test('a removed grant returns, a site is locked, and sites come and go', () => {
  const holdsStaff = (file: TenantFile) =>
    findPlace(file, 'Personeelszaken > Bonusregeling directie.docx').place.grants?.some(([who]) => who === 'staff');
  expect(withoutRepeats(filesOf('Veldkamp').map(holdsStaff))).toEqual([true, false, true]);

  const locked = history.find(({ files }) => files.some(({ sites }) => sites?.some(({ state }) => state)));
  expect(locked && age(locked.at)).toBe(21);
  const siteCounts = (name: string) => withoutRepeats(filesOf(name).map(({ sites }) => sites?.length));
  expect([siteCounts('Delvaux'), siteCounts('Brightwater')]).toEqual([
    [10, 9],
    [10, 11],
  ]);
});

test("today's sites have the owners and root grants that the demo needs", () => {
  const [veldkamp, brightwater] = [today('Veldkamp'), today('Brightwater')];
  expect(findSite(veldkamp, 'TMS-migratie').admins).toContainEqual(expect.stringContaining('#EXT#'));
  expect(findSite(veldkamp, 'Wagenpark').admins).toEqual([principalOf(veldkamp, 'Bram Oosterhuis')]);
  expect(veldkamp.users).toContainEqual(expect.objectContaining({ name: 'Bram Oosterhuis', deleted: true }));
  expect(findSite(brightwater, 'Marketing').grants).toContainEqual(['everyone', 'Read']);
  expect(findSite(brightwater, 'Kingsmead Practice').grants).toContainEqual(['staff', 'Read']);
  expect(findSite(today('Studio'), 'Projects').grants).toContainEqual([
    'site:Style Resources Readers',
    'Limited Access',
  ]);
});

test('a story cannot name what is not there, or is there twice', () => {
  expect(() => findPlace(today('Veldkamp'), 'Planning > Baltrans')).toThrow('fits nothing');
  expect(() => findPlace(today('Veldkamp'), 'Planning > Tariefafspraken.xlsx')).toThrow('fits several things');
});
