import { expect, test } from 'vitest';
import type { Microsoft } from '../clients/microsoft';
import { retireFactSet } from '../coverage/retire-fact-set';
import { lockJob, selectJob } from '../scans/job-queries';
import type { Planning } from '../scans/source';
import { siteIdentity } from '../sources/sharepoint/collect/stage';
import { readUserDirectory } from '../sources/sharepoint/directory/users';
import { eraseTenant } from '../tenants/erase-tenant';
import { addCustomer } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { interleave } from '../testing/interleave';
import { findingLines } from '../testing/stored-state';
import { plainSite, tenant } from '../testing/tenant-parts';
import { examineFactSet } from './examine';

const installation = testInstallation();

async function scanned() {
  const { db, admin } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('hr'), plainSite('legal')]));
  const job = await selectJob(db, (await customer.scan()).id).executeTakeFirstOrThrow();
  const sets = db.selectFrom('fact_sets').selectAll().where('owner_id', '=', customer.id);
  const setOf = (name: string) => sets.where('label', 'like', `%/${name}`).executeTakeFirstOrThrow();
  const erase = () => eraseTenant(admin, { id: customer.id, confirm_name: customer.domain });
  return { id: customer.id, job, sets, hr: await setOf('hr'), legal: await setOf('legal'), erase };
}

test('a review takes turns with a scan that finds several sites gone', async () => {
  const { db } = installation;
  const { id, job, hr, legal } = await scanned();
  await interleave(
    installation,
    (trx) => retireFactSet(trx, job, siteIdentity(hr.key, hr.label)),
    () => db.transaction().execute((trx) => examineFactSet(trx, legal.id)),
    (trx) => retireFactSet(trx, job, siteIdentity(legal.key, legal.label)),
  );
  expect(await findingLines(db, id, 'sharepoint.added-permission')).toEqual([
    expect.stringMatching(/object_deleted$/),
    expect.stringMatching(/object_deleted$/),
  ]);
});

test('erasing a customer takes turns with a refresh of the links of a scan that has ended', async () => {
  const { job, hr, sets, erase } = await scanned();
  await interleave(
    installation,
    (trx) => lockJob(trx, job.id),
    erase,
    (trx) => examineFactSet(trx, hr.id),
  );
  expect(await sets.execute()).toEqual([]);
});

test('a customer that is erased while its users are read leaves none of them behind', async () => {
  const { job, sets, erase } = await scanned();
  async function* list() {
    yield [{ id: '1', userPrincipalName: 'ann@acme.example' }];
    await erase();
  }
  const microsoft = { graph: { list } } as unknown as Microsoft;
  await readUserDirectory({ db: installation.db, job, microsoft } as Planning);
  expect(await sets.execute()).toEqual([]);
});
