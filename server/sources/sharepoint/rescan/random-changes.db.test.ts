import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startScan } from '@/server/scans/start-scan';
import { addCustomer, ended } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { RandomTenant } from '@/server/testing/random-tenant';
import { addTwin, factLines, findingLines } from '@/server/testing/stored-state';
import type { Behaviour } from '@/simulator/tenant-file';

const installation = testInstallation();

// To search further: RESCAN_SEED=7 RESCAN_ROUNDS=200 npm run test:unit -- random-changes
const SEED = Number(process.env.RESCAN_SEED ?? 1);
const ROUNDS = Number(process.env.RESCAN_ROUNDS ?? 12);
const MOST_CHANGES_PER_ROUND = 6;

const UNVERIFIED: Behaviour = {
  itemPermissionChangesAtListScopeOnly: true,
  inheritanceChangesNeedAllFlags: true,
  logAdminChanges: true,
  maxChangesPerPage: 7,
};

test.each([
  ['as SharePoint is believed to be', SEED, {}],
  ['with what is unverified the other way round', SEED + 1000, UNVERIFIED],
])(
  'after random changes, a rescan stores what a full scan does: %s',
  async (_, seed, behaviour) => {
    const { db, admin } = installation;
    await installation.restartWorker({ SCAN_LIST_PAGE_SIZE: '1000' });
    const property = fc.asyncProperty(fc.noBias(fc.gen()), async (draw) => {
      const below = (limit: number) => draw(fc.nat, limit - 1);
      const tenant = new RandomTenant(below);
      const customer = await addCustomer(installation, { ...tenant.contents, behaviour });
      const twin = await addTwin(installation, customer.tenantId);
      const scanTwin = async () => ended(installation, (await startScan(admin, { tenant_profile_id: twin })).id);
      await Promise.all([customer.scan(), scanTwin()]);

      for (let round = 1; round <= ROUNDS; round++) {
        // Each change is logged by itself, so that one can undo or hide another.
        const made: string[] = [];
        for (let left = 1 + below(MOST_CHANGES_PER_ROUND); left > 0; left--) {
          made.push(tenant.change());
          await customer.load({ ...tenant.contents, behaviour });
        }
        const [rescan, full] = await Promise.all([customer.scan({ mode: 'incremental' }), scanTwin()]);
        const story = `round ${round}: ${made.join(', ')}`;
        expect([rescan.status, rescan.risk_counts], story).toEqual(['completed', full.risk_counts]);
        const notes = rescan.targets.map(({ read_note }) => read_note);
        expect(
          notes.filter((note) => note && !note.includes('not been read')),
          story,
        ).toEqual([]);
        expect(await factLines(db, customer.id), story).toEqual(await factLines(db, twin));
        expect(await findingLines(db, customer.id), story).toEqual(await findingLines(db, twin));
      }
    });
    await fc.assert(property, { seed, numRuns: 1, endOnFailure: true });
  },
  ROUNDS * 20_000,
);
