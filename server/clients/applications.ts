import { randomUUID, X509Certificate } from 'node:crypto';
import { z } from 'zod';
import type { Graph } from './graph';
import { API_APP_IDS, type Api } from './permissions';
import { isRemote, undefinedIfMissing } from './remote-error';

/** App registrations, their service principals and their grants. Every write here can be repeated without harm. */

const permission = 'Application.ReadWrite.All';
const ignored = z.unknown();

const keySchema = z.looseObject({ keyId: z.string(), key: z.string().nullish() });
const applicationSchema = z.object({
  id: z.guid(),
  appId: z.guid(),
  keyCredentials: z.array(keySchema).default([]),
  requiredResourceAccess: z
    .array(
      z.object({ resourceAppId: z.string(), resourceAccess: z.array(z.object({ id: z.string(), type: z.string() })) }),
    )
    .default([]),
});

export type Application = z.output<typeof applicationSchema>;

const derOf = (certificatePem: string) => new X509Certificate(certificatePem).raw.toString('base64');

export const keyCredentialOf = (certificatePem: string) => ({
  type: 'AsymmetricX509Cert',
  usage: 'Verify',
  displayName: 'Clearview',
  key: derOf(certificatePem),
});

export const findKey = (keys: Application['keyCredentials'], certificatePem: string) =>
  keys.find(({ key }) => key === derOf(certificatePem));

/** Writing an app's keys replaces them all, so those that it has go along. */
export const withKey = (keys: Application['keyCredentials'], certificatePem: string) =>
  findKey(keys, certificatePem) ? keys : [...keys, { ...keyCredentialOf(certificatePem), keyId: randomUUID() }];

export const applicationBy = (key: 'appId' | 'uniqueName', value: string) => `/applications(${key}='${value}')`;
export const principalOf = (appId: string) => `/servicePrincipals(appId='${appId}')`;

export const readApplication = (graph: Graph, path: string) =>
  graph.read({
    path,
    query: { $select: Object.keys(applicationSchema.shape).join() },
    schema: applicationSchema,
    permission,
  });

/** A display name can be taken by anyone, so it is the unique name that keeps a second try from making a second app. */
export const upsertApplication = (graph: Graph, uniqueName: string, body: object) =>
  graph.write('PATCH', {
    path: applicationBy('uniqueName', uniqueName),
    headers: { prefer: 'create-if-missing' },
    body,
    schema: applicationSchema.nullable(),
    permission,
  });

export const updateApplication = (graph: Graph, id: string, body: object) =>
  graph.write('PATCH', { path: `/applications/${id}`, body, schema: ignored, permission });

/** What is not there counts as deleted. */
export async function deleteIfThere(graph: Graph, path: string) {
  await graph.write('DELETE', { path, schema: ignored, permission }).catch(undefinedIfMissing);
}

const principalSchema = z.object({
  id: z.guid(),
  appOwnerOrganizationId: z.string().nullish(),
  appRoles: z.array(z.object({ id: z.guid(), value: z.string().nullish() })).default([]),
});

export type ServicePrincipal = z.output<typeof principalSchema>;

export const readPrincipal = (graph: Graph, appId: string) =>
  graph.read({
    path: principalOf(appId),
    query: { $select: Object.keys(principalSchema.shape).join() },
    schema: principalSchema,
    permission,
  });

export const readApiPrincipal = (graph: Graph, api: Api) => readPrincipal(graph, API_APP_IDS[api]);

export async function ensurePrincipal(graph: Graph, appId: string): Promise<ServicePrincipal> {
  try {
    return await graph.write('POST', {
      path: '/servicePrincipals',
      body: { appId },
      schema: principalSchema,
      permission,
    });
  } catch (error) {
    if (isRemote(error) && error.answer.status === 409) return readPrincipal(graph, appId);
    throw error;
  }
}

export interface Assignment {
  principalId: string;
  resourceId: string;
  appRoleId: string;
}

const assignmentSchema = z.object({ id: z.string(), resourceId: z.string(), appRoleId: z.string() });

export async function readAssignments(graph: Graph, principalId: string) {
  const path = `/servicePrincipals/${principalId}/appRoleAssignments`;
  return (await Array.fromAsync(graph.list({ path, schema: assignmentSchema, permission }))).flat();
}

export async function assignRole(graph: Graph, body: Assignment) {
  try {
    await graph.write('POST', {
      path: `/servicePrincipals/${body.resourceId}/appRoleAssignedTo`,
      body,
      schema: ignored,
      permission,
    });
  } catch (error) {
    if (!(isRemote(error) && error.answer.message?.includes('already exists'))) throw error;
  }
}

export const revokeRole = (graph: Graph, { id, resourceId }: z.output<typeof assignmentSchema>) =>
  deleteIfThere(graph, `/servicePrincipals/${resourceId}/appRoleAssignedTo/${encodeURIComponent(id)}`);
