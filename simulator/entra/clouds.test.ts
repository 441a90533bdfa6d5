import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { GRAPH, SECRET, startHarness } from '../testing/harness';
import { tenantWithPeople } from '../testing/people';

const { connect, control, simulator } = await startHarness();
const discover = async (login: string, tenant: string) =>
  (await fetch(`https://${login}/${tenant}/v2.0/.well-known/openid-configuration`)).json();

test.each([
  ['gcc', 'login.microsoftonline.com', 'graph.microsoft.com', 'sharepoint.com'],
  ['gcc_high', 'login.microsoftonline.us', 'graph.microsoft.us', 'sharepoint.us'],
  ['dod', 'login.microsoftonline.us', 'dod-graph.microsoft.us', 'sharepoint-mil.us'],
  ['china', 'login.chinacloudapi.cn', 'microsoftgraph.chinacloudapi.cn', 'sharepoint.cn'],
] as const)('a tenant in %s lives at its own hosts', async (cloud, login, graph, sharePoint) => {
  const { file, read, newToken, web } = await connect({ cloud });
  await newToken(`https://${graph}`, { clientSecret: SECRET, authority: `https://${login}/${file.tenantId}` });
  const page = await read(`https://${graph}/v1.0/sites/getAllSites?$top=1`);
  expect(page.value[0].webUrl).toBe(`https://${file.domain}.${sharePoint}/sites/Works`);
  expect(new URL(page['@odata.nextLink']).host).toBe(graph);
  expect((await read(web)).Title).toBe('Works');

  const admin = await (await tenantWithPeople(simulator.url, { cloud })).graphAs();
  expect((await admin('POST /applications', { displayName: 'Scan' })).status).toBe(201);
});

test.each([
  ['gcc_high', 'login.microsoftonline.com', 900382],
  ['commercial', 'login.microsoftonline.us', 90038],
  ['china', 'login.microsoftonline.com', 90002],
  ['commercial', 'login.chinacloudapi.cn', 90002],
] as const)('a tenant in %s gets from %s AADSTS%i', async (cloud, login, code) => {
  const { file, newToken } = await connect({ cloud });
  const auth = { clientSecret: SECRET, authority: `https://${login}/${file.tenantId}` };
  await expect(newToken(GRAPH, auth)).rejects.toThrow(`AADSTS${code}:`);
});

test("between GCC High and DoD, Entra gives a token and the other's Graph refuses it", async () => {
  const response = await (await connect({ cloud: 'dod' })).send('https://graph.microsoft.us/v1.0/sites/root');
  expect([response.status, (await response.json()).error.message]).toEqual([401, 'InvalidCloudInstance']);
});

test('a web app is unknown outside the cloud of its home tenant', async () => {
  const { file } = await connect();
  const { signIn } = await tenantWithPeople(simulator.url, { cloud: 'dod' }, { homeTenantId: file.tenantId });
  await expect(signIn()).rejects.toThrow('AADSTS700016:');
});

describe('discovery', async () => {
  const tenantId = randomUUID();
  const users = [{ upn: 'ann@Fort.example', name: 'Ann' }];
  await control.putTenant({ tenantId, domain: 'fort', name: 'Fort', cloud: 'gcc_high', users });

  test.each([tenantId, 'fort.onmicrosoft.com', 'fort.example'])(
    'finds the tenant and its cloud by name',
    async (name) => {
      expect(await discover('login.microsoftonline.com', name)).toMatchObject({
        issuer: `https://login.microsoftonline.us/${tenantId}/v2.0`,
        msgraph_host: 'graph.microsoft.us',
        cloud_instance_name: 'microsoftonline.us',
        tenant_region_sub_scope: 'DODCON',
      });
    },
  );

  test('does not know a strange domain, nor in China a tenant from elsewhere', async () => {
    expect((await discover('login.microsoftonline.com', 'nobody.example')).error_codes).toEqual([90002]);
    expect((await discover('login.chinacloudapi.cn', tenantId)).error_codes).toEqual([90002]);
  });

  test('leaves the issuer open for any tenant', async () => {
    const { issuer } = await discover('login.microsoftonline.com', 'organizations');
    expect(issuer).toBe('https://login.microsoftonline.com/{tenantid}/v2.0');
  });
});
