import { z } from 'zod';
import { Refusal } from '../http/messages';
import { ZERO_GUID } from '../model/ids';
import { itemCount } from '../model/items';
import { type FileNode, removeGrant, removeLink, resetInheritance } from '../model/permission-edits';
import { type Item, type SecurableObject, siteOf } from '../model/site';
import { LINK_KINDS } from './entities/link-details';
import { accessDenied, invalidOperation, invalidQuery, missingEntry, throttledReply } from './errors';
import type { Method, Resource } from './odata/entity-type';
import { action, sameText } from './odata/resources';
import { type Operation, readBody, requireFullControl } from './operation';

const MAX_CHILDREN = 100_000;
const BINDING = /^principalid=(\d+), ?roledefid=(\d+)$/i;

/** Checks a write, and gives its edit of the object's part of the tenant file, if there is anything to change. */
type Plan = (operation: Operation) => ((node: FileNode) => void) | undefined;

/** A write edits the tenant file and rebuilds the site, so it is logged by the same rules as a load. */
const write = (object: SecurableObject, plan: Plan): Resource =>
  action((operation) => {
    const { tenant, metadata, work } = operation;
    const site = siteOf(object);
    requireFullControl(operation);
    if (site.spec.readOnly || isPlumbing(object)) throw accessDenied();
    work.objectsWithAssignments = 1;

    const edit = plan(operation);
    if (edit && 'items' in object && itemCount(object) > MAX_CHILDREN) {
      throw new Refusal(throttledReply({ status: 429, retryAfterSeconds: 1 }));
    }
    if (edit && object.spec && !tenant.spec.behaviour.ignoreWrites) {
      edit(object.spec);
      tenant.rebuild(site);
    }
    return metadata === 'verbose' ? { d: {} } : { 'odata.null': true };
  });

/** SharePoint's own lists are not in the tenant file, so a change to one could not be kept. */
const isPlumbing = (object: SecurableObject) => 'items' in object && !object.web.spec.lists?.includes(object.spec);

export const removeRoleAssignment = (object: SecurableObject, argument = ''): Resource =>
  write(object, () => {
    const [, principalId, roleId] = argument.match(BINDING)?.map(Number) ?? [];
    if (roleId === undefined) throw invalidQuery(`The arguments "${argument}" are not a principalid and a roledefid.`);
    if (!object.isUnique)
      throw invalidOperation('This operation is not allowed on an object that inherits permissions.');

    const { principals, roles } = siteOf(object);
    const [roleName] = roles.entries().find(([, { id }]) => id === roleId) ?? [];
    if (roleName === undefined) throw missingEntry('Permission level');
    if (!object.assignments.some((held) => held.principalId === principalId)) throw missingEntry('The principal');
    const grant = object.spec?.grants?.find(
      ([principal, role]) => role === roleName && principals.idOf(principal) === principalId,
    );
    return grant && ((node) => removeGrant(node, grant));
  });

export const resetRoleInheritance = (object: SecurableObject): Resource =>
  write(object, ({ tenant }) => {
    if ('isRoot' in object && object.isRoot) throw invalidOperation('The root web cannot inherit permissions.');
    if (!object.isUnique) return undefined;
    return (node) => {
      resetInheritance(node);
      if (tenant.spec.behaviour.webResetResetsLists) node.lists?.forEach(resetInheritance);
    };
  });

const unshareBody = z.strictObject({ linkKind: z.int().min(0).max(6), shareId: z.guid().default(ZERO_GUID) });

/** Only a flexible link needs its share id. A link that the item merely inherits is not its to remove. */
export const unshareLink: Method<Item> = (item) =>
  write(item, (operation) => {
    const { linkKind, shareId } = readBody(operation, unshareBody);
    const link = item.spec?.links?.find(
      ({ id, kind }) =>
        LINK_KINDS[kind] === linkKind && (sameText(id, shareId) || (shareId === ZERO_GUID && kind !== 'Flexible')),
    );
    return link && ((node) => removeLink(node, link.id));
  });
