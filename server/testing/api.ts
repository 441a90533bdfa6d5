import type { Actor } from '../access/actor';
import type { Role } from '../access/roles';
import { handleRequest } from '../api/handle-request';
import { createToken } from '../tokens/create-token';
import type { TestInstallation } from './installation';

export const ORIGIN = 'http://localhost:3000';

interface Identity {
  token?: string;
  session?: Actor;
}

/** The REST API without Next in front of it. An object as `body` goes as JSON. */
export function apiAs({ db }: TestInstallation, { token, session }: Identity = {}) {
  return (method: string, path: string, body?: object | string, headers: Record<string, string> = {}) => {
    const request = new Request(ORIGIN + path, {
      method,
      body: body === undefined || typeof body === 'string' || body instanceof FormData ? body : JSON.stringify(body),
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    return handleRequest(db, request, async () => session);
  };
}

export async function apiWithRole(installation: TestInstallation, role: Role, tenant_profile_ids?: string[]) {
  return apiAs(installation, await createToken(installation.admin, { name: role, role, tenant_profile_ids }));
}
