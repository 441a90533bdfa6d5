import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/actor';
import type { Role } from '../access/roles';
import { handleRequest } from '../api/handle-request';
import { findSessionActor } from '../auth/sessions';
import { PEER_HEADER } from '../rate-limits/client-address';
import { createToken } from '../tokens/create-token';
import type { TestInstallation } from './installation';

export const ORIGIN = 'http://localhost:3000';

interface Identity {
  token?: string;
  /** An actor as it is, or the id of a session, which is then looked up for each request. */
  session?: Actor | string;
}

/** The REST API without Next in front of it. An object as `body` goes as JSON. Each client has an address of its own. */
export function apiAs({ db }: TestInstallation, { token, session }: Identity = {}) {
  const address = randomUUID();
  return (method: string, path: string, body?: object | string, headers: Record<string, string> = {}) => {
    const request = new Request(ORIGIN + path, {
      method,
      body: body === undefined || typeof body === 'string' || body instanceof FormData ? body : JSON.stringify(body),
      headers: {
        [PEER_HEADER]: address,
        ...(typeof session === 'string' && { 'sec-fetch-site': 'same-origin' }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
    return handleRequest(db, request, async () =>
      typeof session === 'string' ? findSessionActor(db, session) : session,
    );
  };
}

export async function apiWithRole(installation: TestInstallation, role: Role, tenant_profile_ids?: string[]) {
  return apiAs(installation, await createToken(installation.admin, { name: role, role, tenant_profile_ids }));
}
