import { randomBytes, randomUUID } from 'node:crypto';
import type { ExchangeAccess } from '../entra/app';
import type { KeyCredential } from './key-credential';
import { Replication } from './replication';
import { RESOURCE_NAMES, type ResourceName } from './resources';

/** A registration. It lives in one tenant, and holds the credentials. */
export interface Application {
  clientId: string;
  objectId: string;
  displayName: string;
  uniqueName: string | null;
  /** Properties that Graph stores and shows, and that have no effect here. */
  details: Record<string, unknown>;
  keys: KeyCredential[];
  secret?: string;
  exemptFromPolicy: boolean;
  deleted: boolean;
}

/** An app's presence in a tenant, which holds its grants. The registration may be another tenant's. */
export interface ServicePrincipal {
  id: string;
  clientId: string;
  displayName: string;
  ownerTenantId: string;
  tags: string[];
  disabled: boolean;
  assignments: RoleAssignment[];
  exchange?: ExchangeAccess;
}

export interface RoleAssignment {
  id: string;
  resource: ResourceName;
  role: string;
}

export type Roles = Record<ResourceName, string[]>;

export const rolesOn = (resource: ResourceName, assignments: RoleAssignment[] = []) =>
  assignments.filter((assignment) => assignment.resource === resource).map(({ role }) => role);

/** A tenant's applications and service principals, each by client id. */
export class Apps {
  readonly applications = new Map<string, Application>();
  readonly principals = new Map<string, ServicePrincipal>();
  readonly replication = new Replication();
  readonly #tenantId: string;

  constructor(tenantId: string) {
    this.#tenantId = tenantId;
  }

  /** Deleted applications are kept, but not found. */
  find(key: 'clientId' | 'objectId' | 'uniqueName', value: string): Application | undefined {
    return this.applications.values().find((app) => !app.deleted && app[key]?.toLowerCase() === value.toLowerCase());
  }

  findPrincipal(key: 'clientId' | 'id', value: string): ServicePrincipal | undefined {
    return this.principals.values().find((principal) => principal[key] === value.toLowerCase());
  }

  register(displayName: string, clientId: string = randomUUID()): Application {
    const app: Application = {
      clientId,
      objectId: randomUUID(),
      displayName,
      uniqueName: null,
      details: { createdDateTime: new Date().toISOString(), signInAudience: 'AzureADMyOrg' },
      keys: [],
      exemptFromPolicy: false,
      deleted: false,
    };
    this.applications.set(clientId, app);
    this.replication.delay(app.objectId, 'read', 'create principal');
    return app;
  }

  /** The keys that an app is registered with arrive with it. Those that it is given later take their own time. */
  replaceKeys(app: Application, keys: KeyCredential[]): void {
    const added = keys.filter(
      ({ certificate }) => !app.keys.some((old) => old.certificate.raw.equals(certificate.raw)),
    );
    for (const { keyId } of added) this.replication.delay(keyId, 'use key');
    app.keys = keys;
  }

  /** Deletes the principal and, softly, the application if it is this tenant's. Says whether there was either. */
  remove(clientId: string): boolean {
    const app = this.find('clientId', clientId);
    if (app) app.deleted = true;
    return this.principals.delete(clientId.toLowerCase()) || app !== undefined;
  }

  addPrincipal(app: Pick<Application, 'clientId' | 'displayName'>, ownerTenantId = this.#tenantId): ServicePrincipal {
    const { clientId, displayName } = app;
    const id = randomUUID();
    const principal = { id, clientId, displayName, ownerTenantId, tags: [], disabled: false, assignments: [] };
    this.principals.set(clientId, principal);
    if (this.applications.has(clientId)) this.replication.delay(id, 'read', 'assign role', 'get token', 'call graph');
    return principal;
  }

  assign(principal: ServicePrincipal, resource: ResourceName, role: string): RoleAssignment {
    const assignment = { id: randomBytes(32).toString('base64url'), resource, role };
    principal.assignments.push(assignment);
    this.replication.delay(assignment.id, 'carry role');
    return assignment;
  }

  /** Leaves the principal with exactly these roles. Those that it already holds are not granted anew. */
  setRoles(principal: ServicePrincipal, roles: Roles): void {
    principal.assignments = principal.assignments.filter(({ resource, role }) => roles[resource].includes(role));
    for (const resource of RESOURCE_NAMES) {
      const held = new Set(rolesOn(resource, principal.assignments));
      for (const role of new Set(roles[resource])) if (!held.has(role)) this.assign(principal, resource, role);
    }
  }

  /** Ends the delays of the steps that set an app up, tried or not, so that none surfaces long afterwards. */
  finishSetUp(app: Application, principal: ServicePrincipal): void {
    this.replication.finish(app.objectId, 'read', 'create principal');
    this.replication.finish(principal.id, 'read', 'assign role');
  }

  /** Makes all that was written of an app take effect at once. */
  finishReplication(app: Application, principal: ServicePrincipal): void {
    this.finishSetUp(app, principal);
    this.replication.finish(principal.id, 'get token', 'call graph');
    for (const { id } of principal.assignments) this.replication.finish(id, 'carry role');
  }
}
