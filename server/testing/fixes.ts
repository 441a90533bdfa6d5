import { expect } from 'vitest';
import { getFix } from '../fixes/get-fix';
import { listFixItems } from '../fixes/list-fix-items';
import { setFixPermission } from '../fixes/permission';
import { previewFix } from '../fixes/preview-fix';
import { startFix } from '../fixes/start-fix';
import type { ActionChoice } from '../fixes/vocabulary';
import { addCustomer, eventually, type TenantContents } from './customer';
import type { TestInstallation } from './installation';

export async function resultsOf({ admin }: TestInstallation, id: string) {
  await eventually(async () => expect((await getFix(admin, { id })).finished_at).not.toBeNull());
  return (await listFixItems(admin, { id })).items;
}

/** A scanned customer for which fixes are allowed. Its findings go by the end of their address and their summary. */
export async function fixableCustomer(installation: TestInstallation, contents: TenantContents) {
  const { admin, db } = installation;
  const customer = await addCustomer(installation, contents);
  await customer.scan();
  await setFixPermission(admin, { id: customer.id, allowed: true });

  const findings = (...endings: string[]) =>
    db
      .selectFrom('findings')
      .selectAll()
      .where('tenant_profile_id', '=', customer.id)
      .where('check_id', '=', 'sharepoint.added-permission')
      .where((eb) => eb.or((endings.length > 0 ? endings : ['']).map((ending) => eb('subject', 'like', `%${ending}`))))
      .orderBy('subject')
      .orderBy('summary')
      .execute();

  async function preview(action: ActionChoice, ...endings: string[]) {
    const request = { action, finding_ids: (await findings(...endings)).map(({ id }) => id) };
    const answer = await previewFix(admin, request);
    const start = (confirm_widening = false) =>
      startFix(admin, { ...request, digest: answer.digest, confirm_widening });
    const run = async (confirm = false) => resultsOf(installation, (await start(confirm)).id);
    return { ...answer, impact: answer.objects[0]?.impact, start, run };
  }

  const writes = async () =>
    (await customer.requests()).filter(({ path }) =>
      /unshareLink|removeroleassignment|resetroleinheritance/.test(path),
    );

  return { ...customer, findings, preview, writes };
}
