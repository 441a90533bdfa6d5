import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type apiAs, apiWithRole } from '../testing/api';
import { testInstallation } from '../testing/installation';
import { describeApi } from './openapi';
import { OPERATION_NAMES, ROUTES } from './routes';

const installation = testInstallation({ worker: false });
let api: ReturnType<typeof apiAs>;
beforeAll(async () => {
  api = await apiWithRole(installation, 'admin');
});
const json = async (...request: Parameters<typeof api>) => (await api(...request)).json();

test.each([
  ['POST', '/api/tenants', '{"client_secret": sesame}', 400, 'The body is not valid JSON.'],
  ['POST', '/api/tenants', '[]', 400, 'The body must be a JSON object.'],
  ['POST', '/api/tenants', {}, 400, 'name: This is required.'],
  ['POST', '/api/tenants', { name: 'a\0b' }, 400, 'name: This cannot hold control characters.'],
  ['POST', '/api/tenants', { name: 'Acme', tenant_id: 'acme.example' }, 400, 'tenant_id: This must be an id'],
  ['POST', '/api/scan-jobs', { site_url: 'https://acme.sharepoint.com' }, 400, 'site_url'],
  ['POST', '/api/scan-jobs/import-csv', {}, 400, 'multipart/form-data'],
  ['PATCH', '/api/settings', { time_zone: 'Mars/Olympus' }, 400, 'time_zone: This must be a time zone'],
  ['POST', '/api/tokens', { name: 'a', role: 'viewer', expires_at: '9999-12-31T23:59:59-05:00' }, 400, 'too far'],
  ['GET', '/api/tenants/42', undefined, 400, 'id: This must be an id'],
  ['GET', '/api/tenants?limit=0', undefined, 400, 'limit'],
  ['GET', '/api/tenants?cursor=nonsense', undefined, 400, 'cursor does not belong'],
  [
    'GET',
    `/api/scan-jobs?cursor=${Buffer.from('["after",["a","b"]]').toString('base64url')}`,
    undefined,
    400,
    'cursor does not belong',
  ],
  ['GET', '/api/scan-jobs?status=done', undefined, 400, 'status'],
  ['GET', '/api/nothing', undefined, 404, 'no such route'],
  ['PUT', '/api/tenants', {}, 405, 'GET or POST'],
])('%s %s with %j is %i: %s', async (method, path, body, status, words) => {
  const response = await api(method, path, body);
  expect([response.status, (await response.json()).error.message]).toEqual([status, expect.stringContaining(words)]);
});

test.each([20 * 2 ** 20 + 1, 21 * 2 ** 20])('a site list of %i bytes is refused, with the limit', async (size) => {
  const form = new FormData();
  form.set('file', new File([Buffer.alloc(size, 'a\n')], 'sites.csv'));
  const encoded = new Response(form);
  const response = await api(
    'POST',
    '/api/scan-jobs/preview-csv',
    await encoded.text(),
    Object.fromEntries(encoded.headers),
  );
  expect([response.status, (await response.json()).error.message]).toEqual([400, expect.stringContaining('20 MB')]);
});

describe('lists', () => {
  const NAMES = ['100% Oak', 'a_b', 'axb', 'Écrin', 'same', 'Same', 'same'];
  const namesOf = (page: { items: { name: string }[] }) => page.items.map(({ name }) => name);
  beforeAll(async () => {
    for (const name of NAMES) await api('POST', '/api/tenants', { name });
  });

  test.each(['sort=name', 'sort=name&order=desc', 'sort=created_at'])(
    'page forwards and back through the same rows (%s)',
    async (sort) => {
      const page = (cursor = '') => json('GET', `/api/tenants?limit=2&${sort}&cursor=${cursor}`);
      const forwards = [await page()];
      while (forwards.at(-1).next_cursor) forwards.push(await page(forwards.at(-1).next_cursor));
      const backwards = [forwards.at(-1)];
      while (backwards[0].prev_cursor) backwards.unshift(await page(backwards[0].prev_cursor));

      expect(forwards.flatMap(({ items }) => items)).toEqual((await json('GET', `/api/tenants?${sort}`)).items);
      expect(backwards).toEqual(forwards);
      expect(forwards.map(({ total }) => total)).toEqual([7, 7, 7, 7]);
    },
  );

  test.each([
    ['%', ['100% Oak']],
    ['a_b', ['a_b']],
    ['a*b', ['a_b', 'axb']],
    ['oak 100', ['100% Oak']],
    ['éCRIN', ['Écrin']],
    ["'; --\\", []],
  ])('are searched for %s as text', async (text, names) => {
    expect(namesOf(await json('GET', `/api/tenants?q=${encodeURIComponent(text)}`))).toEqual(names);
  });
});

describe('the audit log', () => {
  test('says who changed what, from what', async () => {
    const { id } = await json('POST', '/api/tenants', {
      name: 'Old',
      tenant_id: randomUUID(),
      client_id: randomUUID(),
    });
    await api('PATCH', `/api/tenants/${id}`, { name: 'New' });
    await api('POST', `/api/tenants/${id}/generate-certificate`);
    await api('PUT', `/api/tenants/${id}/client-secret`, { client_secret: 'sesame' });
    const job = await json('POST', '/api/scan-jobs', { tenant_profile_id: id });
    for (const step of ['cancel', 'resolve-sharing-links', 'retry', 'cancel'])
      await api('POST', `/api/scan-jobs/${job.id}/${step}`);
    await api('DELETE', `/api/scan-jobs/${job.id}`);
    await api('DELETE', `/api/tenants/${id}`);

    const entries = (await json('GET', `/api/audit-entries?tenant_profile_id=${id}`)).items.reverse();
    expect(entries.map(({ action }: { action: string }) => action)).toEqual([
      'tenant.created',
      'tenant.updated',
      'credential.created',
      'credential.created',
      'scan.started',
      'scan.cancelled',
      'scan.links_refresh_started',
      'scan.retried',
      'scan.cancelled',
      'scan.deleted',
      'tenant.deleted',
    ]);
    expect(entries[1]).toMatchObject({
      actor_kind: 'token',
      actor_name: 'admin',
      before: { name: 'Old' },
      after: { name: 'New' },
    });
  });

  test('that cannot be written takes the change and its queue job with it, and the cause stays out of the answer', async () => {
    const { db } = installation;
    const { id } = await json('POST', '/api/tenants', {
      name: 'Acme',
      tenant_id: randomUUID(),
      client_id: randomUUID(),
      client_secret: 'sesame',
    });
    const queued = async () => (await sql`select id from pgboss.job order by id`.execute(db)).rows;
    const before = await queued();
    await sql`alter table audit_entries add constraint broken check (false) not valid`.execute(db);
    onTestFinished(async () => void (await sql`alter table audit_entries drop constraint broken`.execute(db)));

    const response = await api('POST', '/api/scan-jobs', { tenant_profile_id: id });
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('audit_entries')]);
    expect(await json('GET', `/api/scan-jobs?tenant_profile_id=${id}`)).toMatchObject({ total: 0 });
    expect(await queued()).toEqual(before);
  });
});

test('the OpenAPI document describes every route from its schemas', () => {
  const { paths = {} } = JSON.parse(JSON.stringify(describeApi()));
  for (const name of OPERATION_NAMES) {
    const { path, method } = ROUTES[name];
    expect(paths[path][method.toLowerCase()]).toMatchObject({ operationId: name, summary: ROUTES[name].summary });
  }
  expect(paths['/api/setup'].post.security).toEqual([]);
  expect(paths['/api/tenants'].post.requestBody.content['application/json'].schema.required).toEqual(['name']);
  expect(paths['/api/scan-jobs'].get.parameters).toContainEqual(
    expect.objectContaining({ in: 'query', name: 'tenant_profile_id' }),
  );
});
