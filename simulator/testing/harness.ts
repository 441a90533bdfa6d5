import { randomUUID } from 'node:crypto';
import { ConfidentialClientApplication, type NodeAuthOptions } from '@azure/msal-node';
import { afterAll } from 'vitest';
import { type AppRegistration, controlClient } from '../control-client';
import { CLOUDS } from '../hosts';
import { routeFetchToSimulator } from '../route-fetch';
import { startSimulator } from '../server';
import type { TenantFile } from '../tenant-file';
import { asClientCertificate, makeCertificate } from './certificate';
import { exampleTenant } from './example-tenant';

export const GRAPH = 'https://graph.microsoft.com';
export const NOMETADATA = 'application/json;odata=nometadata';
export const SECRET = 'a secret for tests';

/** A fresh app-only token, got as a real client gets it. */
export async function appToken(resource: string, auth: NodeAuthOptions): Promise<string> {
  const client = new ConfidentialClientApplication({ auth });
  const result = await client.acquireTokenByClientCredential({ scopes: [`${resource}/.default`] });
  if (!result) throw new Error('msal gave no token.');
  return result.accessToken;
}

/** Starts a simulator for one test file, and routes that file's `fetch` to it. */
export async function startHarness() {
  const simulator = await startSimulator();
  afterAll(() => simulator.close());
  routeFetchToSimulator(simulator.url);
  const control = controlClient(simulator.url);
  const certificate = await makeCertificate();
  const clientCertificate = asClientCertificate(certificate);

  /** Loads the example tenant with these changes, and registers an app in it. */
  async function connect(changes: Partial<TenantFile> = {}, app: AppRegistration = {}) {
    const file = exampleTenant(changes);
    const clientId = randomUUID();
    await control.putTenant(file);
    await control.putApp(file.tenantId, clientId, { certificate: certificate.pem, secret: SECRET, ...app });
    const cloud = CLOUDS[file.cloud ?? 'commercial'];
    const origin = `https://${file.domain}.${cloud.sharePoint}`;
    const site = `${origin}/sites/Works`;

    const authority = `https://${cloud.instance.login}/${file.tenantId}`;
    const newToken = (resource: string, auth: Partial<NodeAuthOptions> = { clientCertificate }) =>
      appToken(resource, { clientId, authority, ...auth });

    const tokens = new Map<string, string>();
    async function send(url: string, init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {}) {
      const resource = new URL(url).origin;
      const token = tokens.get(resource) ?? (await newToken(resource));
      tokens.set(resource, token);
      const headers = { accept: NOMETADATA, authorization: `Bearer ${token}`, ...init.headers };
      return fetch(url, { redirect: 'manual', ...init, headers });
    }

    async function read(url: string, init?: Parameters<typeof send>[1]) {
      const response = await send(url, init);
      if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
      return response.json();
    }

    return {
      file,
      clientId,
      origin,
      site,
      web: `${site}/_api/web`,
      files: `${site}/_api/web/lists/getbytitle('Bob''s files')`,
      big: `${site}/_api/web/lists/getbytitle('Big')`,
      newToken,
      send,
      read,
      status: async (...request: Parameters<typeof send>) => (await send(...request)).status,
      stats: () => control.stats(file.tenantId),
    };
  }

  return { simulator, control, certificate, clientCertificate, connect };
}

export const postJson = (body: unknown) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** A SharePoint batch of request lines such as `GET https://…`. */
export function postBatch(requestLines: string[], { changesets = true } = {}) {
  const parts = requestLines.map((line) => {
    const part = `Content-Type: application/http\r\n\r\n${line} HTTP/1.1\r\nAccept: ${NOMETADATA}\r\n\r\n`;
    if (line.startsWith('GET') || !changesets) return part;
    return `Content-Type: multipart/mixed; boundary=change\r\n\r\n--change\r\n${part}\r\n--change--`;
  });
  const body = `${parts.map((part) => `--batch\r\n${part}\r\n`).join('')}--batch--\r\n`;
  return { method: 'POST', headers: { 'content-type': 'multipart/mixed; boundary=batch' }, body };
}

export async function partStatuses(batch: Response): Promise<number[]> {
  return [...(await batch.text()).matchAll(/^HTTP\/1\.1 (\d+)/gm)].map(([, status]) => Number(status));
}

export const column = (rows: Record<string, unknown>[], name: string) => rows.map((row) => row[name]);
