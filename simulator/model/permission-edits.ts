// Edits of a tenant file in place, with the side effects that they have in SharePoint.
import type { Grant } from '../tenant-file';

/** A web, a list or an item of a tenant file, parsed or not. */
export interface FileNode {
  grants?: Grant[];
  links?: { id: string }[];
  webs?: FileNode[];
  lists?: FileNode[];
  items?: FileNode[];
}

/** The object and everything below it. */
export function* subtree(node: FileNode): Generator<FileNode> {
  yield node;
  for (const child of [node.lists, node.webs, node.items].flatMap((children) => children ?? [])) yield* subtree(child);
}

function dropGrants(top: FileNode, isDropped: (grant: Grant) => boolean): void {
  for (const node of subtree(top)) node.grants &&= node.grants.filter((grant) => !isDropped(grant));
}

/** Unique objects below lose the grant too. An object that loses its last grant stays unique. */
export function removeGrant(node: FileNode, [principal, role]: Grant): void {
  dropGrants(node, (grant) => grant[0] === principal && grant[1] === role);

  // A link dies with its last grant on its own item, although its group lingers.
  const isOwnLink = node.links?.some(({ id }) => principal === `link:${id}`);
  const isStillGranted = node.grants?.some(([holder]) => holder === principal);
  if (isOwnLink && !isStillGranted) dropGrants(node, ([holder]) => holder === principal);
}

export function removeLink(node: FileNode, id: string): void {
  node.links &&= node.links.filter((link) => link.id !== id);
  dropGrants(node, ([holder]) => holder === `link:${id}`);
}

/** The object's own links die. Unique objects below stay unique. */
export function resetInheritance(node: FileNode): void {
  for (const { id } of node.links ?? []) removeLink(node, id);
  delete node.grants;
}
