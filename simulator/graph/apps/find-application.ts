import type { Application } from '../../model/apps';
import { notFound } from '../errors';
import { type GraphOperation, requirePermission } from '../operation';

/** The path of one application, by object id or by an alternate key. Its one group is for `parseAddress`. */
export const applicationPath = (rest = '') =>
  new RegExp(`^/v1\\.0/applications(/[^/]+|\\((?:appId|uniqueName)='[^']+'\\))${rest}$`, 'i');

export function parseAddress(address: string): ['objectId' | 'clientId' | 'uniqueName', string] {
  const [, key, value] = address.match(/^\((\w+)='(.+)'\)$/) ?? [];
  if (!key || !value) return ['objectId', address.slice(1)];
  return [key.toLowerCase() === 'appid' ? 'clientId' : 'uniqueName', value];
}

export function findApplication({ tenant: { apps } }: GraphOperation, address: string): Application {
  const [key, value] = parseAddress(address);
  const app = apps.find(key, value);
  if (!app || apps.replication.isBehind(app.objectId, 'read')) throw notFound(value);
  return app;
}

/** An app needs no permission to read itself or to roll its own keys. Anybody else needs one of these. */
export function findOwnApplication(operation: GraphOperation, address: string, permissions: string[]): Application {
  const { tenant, token } = operation;
  const isOwn = token.scp === undefined && tenant.apps.find(...parseAddress(address))?.clientId === token.appid;
  if (!isOwn || tenant.spec.behaviour.refuseKeyRolling) requirePermission(operation, permissions);
  return findApplication(operation, address);
}
