import { z } from 'zod';
import { FIX_ACTIONS } from '@/server/fixes/vocabulary';
import type { StoredLink } from '../principals/principal';
import { itemPath, listPath } from '../reads';
import type { StoredObject } from '../stored-facts';

/** All that the worker needs to know of a preview. It is stored with the item, and holds no link's address. */

const placeSchema = z.object({ url: z.string(), web_url: z.string(), path: z.string() });

/** `optional`: an earlier item of the same fix may have taken it away. */
const expectedSchema = z.object({
  grants: z.array(z.object({ principal: z.string(), role: z.number(), mask: z.string(), optional: z.boolean() })),
  links: z.array(
    z.object({
      share_id: z.string(),
      /** Null where the scan could not read them. */
      terms: z.string().nullable(),
      /** The logins on a link for specific people. */
      people: z.array(z.string()).nullable(),
      optional: z.boolean(),
    }),
  ),
});

const objectSchema = placeSchema.extend({
  kind: z.enum(['web', 'list', 'item']),
  /** A web's or list's id, or an item's unique id. */
  id: z.string(),
  list_id: z.string().nullable(),
  expected: expectedSchema,
  /** An earlier item of the same fix may have restored its inheritance. */
  may_inherit: z.boolean(),
});

export const planSchema = z.object({
  action: z.enum(FIX_ACTIONS),
  object: objectSchema,
  /** The grant that the finding is about. The link is named only on the item that it was made for. */
  target: z.object({
    principal: z.string(),
    role: z.number(),
    link: z.object({ share_id: z.string(), kind: z.string() }).nullable(),
    optional: z.boolean(),
  }),
  inheritance: z
    .object({
      /** Directly above the object. Whether it is unique or not, it answers with what the object would inherit. */
      parent: placeSchema.extend({ kind: z.enum(['web', 'list', 'folder']), id: z.string().nullable() }),
      expected: expectedSchema,
      /** A subsite's lists with permissions of their own, which may be reset with it. */
      lists: z.array(objectSchema),
      /** The SharePoint groups on whose members it depends who gains. */
      groups: z.array(z.object({ key: z.string(), name: z.string(), members: z.array(z.string()) })),
      /** The keys of objects below that later items of the same fix restore. */
      restored_later: z.array(z.string()),
    })
    .nullable(),
});

export type Plan = z.output<typeof planSchema>;
export type Inheritance = NonNullable<Plan['inheritance']>;
export type Place = z.output<typeof placeSchema>;
export type Expected = z.output<typeof expectedSchema>;
export type PlannedObject = z.output<typeof objectSchema>;

export function pathOf({ list_id, item_id }: Pick<StoredObject, 'list_id' | 'item_id'>) {
  if (list_id === null) return '_api/web';
  return item_id === null ? listPath(list_id) : itemPath(list_id, item_id);
}

/** What a link allows, in a form that can be compared. */
export const termsOf = ({ audience, rights, expires_at }: Pick<StoredLink, 'audience' | 'rights' | 'expires_at'>) =>
  `${audience} ${rights} ${expires_at}`;

/** Whether this grant is what the plan is to remove. A link goes with all its roles. */
export const isTarget = ({ principal, role, link }: Plan['target'], grant: { principal: string; role: number }) =>
  grant.principal === principal && (link !== null || grant.role === role);
