import { expect, test } from 'vitest';
import { getBranding } from '@/server/branding/get-branding';
import { updateReportSettings } from '@/server/settings/report-settings';
import { testInstallation } from '@/server/testing/installation';
import { previewMailTemplate } from './preview-template';

const installation = testInstallation({ worker: false });

test("the template is the report's, else the default, else the built-in one in the report's language", async () => {
  const { admin } = installation;
  const preview = (template: string | null) => previewMailTemplate(admin, { template, language: 'nl' });
  expect(await preview(null)).toMatchObject({
    source: 'built_in',
    html: expect.stringContaining('vriendelijke groet'),
  });

  await updateReportSettings(admin, { default_mail_template: '<p>For {customer_name}</p>' });
  expect(await preview(' ')).toMatchObject({ source: 'default', html: expect.stringContaining('For Harbour') });
  expect(await preview('<p>Mine</p>')).toMatchObject({ source: 'own', html: expect.stringContaining('<p>Mine</p>') });

  await expect(updateReportSettings(admin, { default_mail_template: '{nope}' })).rejects.toThrow('{nope} is not');
  await updateReportSettings(admin, { default_mail_template: '' });
  expect(await preview(null)).toMatchObject({ source: 'built_in' });
});

test('branding that is being typed shows in the preview, and is not stored', async () => {
  const { admin } = installation;
  const { html } = await previewMailTemplate(admin, { branding: { company_name: '<Typed>', colour: 'f60' } });
  expect(html).toContain('&lt;Typed&gt;');
  expect(html).toContain('bgcolor="#ff6600"');
  expect((await getBranding(admin, {})).company_name).not.toBe('<Typed>');
});
