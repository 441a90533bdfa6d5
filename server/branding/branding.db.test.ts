import sharp from 'sharp';
import { expect, test } from 'vitest';
import { listAuditEntries } from '../audit/list-audit-entries';
import { getSettings } from '../settings/get-settings';
import { createTenant } from '../tenants/create-tenant';
import { testInstallation } from '../testing/installation';
import { loadBrand } from './brand';
import { getBranding } from './get-branding';
import { removeCustomerLogo, setCustomerLogo } from './logos/customer-logo';
import { removeProviderLogo, setProviderLogo } from './logos/provider-logo';
import { updateBranding } from './update-branding';

const installation = testInstallation({ worker: false });

async function logoFile(width: number) {
  const png = await sharp({ create: { width, height: 10, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  return new File([new Uint8Array(png)], 'logo.svg', { type: 'text/plain' });
}

test.each([
  ['0F766E', '#0f766e'],
  [' #0f766e ', '#0f766e'],
  ['f60', '#ff6600'],
])('the colour "%s" is %s', async (colour, stored) => {
  expect(await updateBranding(installation.admin, { colour })).toMatchObject({ colour: stored });
});

test.each([
  [{ colour: 'red;x' }, 'a colour such as'],
  [{ phone: 'call us' }, 'a phone number such as'],
  [{ email: 'help at example.com' }, 'a mail address such as'],
  [{ website: 'javascript:alert(1)' }, 'a web address such as'],
])('%o is refused, and nothing that came with it is stored', async (wrong, message) => {
  const before = await getBranding(installation.admin, {});
  await expect(updateBranding(installation.admin, { footer_text: 'Lost', ...wrong })).rejects.toThrow(message);
  expect(await getBranding(installation.admin, {})).toEqual(before);
});

test('a change leaves the other fields alone, and is audited', async () => {
  const { admin } = installation;
  await updateBranding(admin, { company_name: 'Lighthouse', phone: '+31 20 123 4567', footer_text: 'One\r\ntwo' });
  expect(await updateBranding(admin, { phone: null })).toMatchObject({ phone: '', footer_text: 'One two' });
  expect(await getSettings(admin, {})).toMatchObject({ provider_name: 'Lighthouse' });
  const [entry] = (await listAuditEntries(admin, { action: 'branding.updated' })).items;
  expect(entry).toMatchObject({ before: { phone: '+31 20 123 4567' }, after: { phone: '' } });
});

test('the provider and each customer have a logo of their own, whatever its file was called', async () => {
  const { admin, db } = installation;
  const [first, second] = [await createTenant(admin, { name: 'First' }), await createTenant(admin, { name: 'Second' })];
  const widths = async (id: string) => {
    const { logo, customerLogo } = await loadBrand(db, id);
    return [logo?.width, customerLogo?.width];
  };
  await Promise.all([10, 10].map(async (width) => setProviderLogo(admin, { file: await logoFile(width) })));
  await setCustomerLogo(admin, { id: first.id, file: await logoFile(20) });
  expect([await widths(first.id), await widths(second.id)]).toEqual([
    [10, 20],
    [10, undefined],
  ]);

  await expect(setProviderLogo(admin, { file: new File(['text'], 'logo.png') })).rejects.toThrow('PNG, JPEG or SVG');
  expect(await widths(first.id)).toEqual([10, 20]);
  await removeProviderLogo(admin, {});
  expect(await widths(first.id)).toEqual([undefined, 20]);
  await removeCustomerLogo(admin, { id: first.id });
  expect(await widths(first.id)).toEqual([undefined, undefined]);
});
