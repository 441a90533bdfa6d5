import { z } from 'zod';
import type { Fact } from '@/server/facts/fact-tables';
import { linkSchema } from '../results/schemas';
import type { PrincipalKind } from '../vocabulary';

/** A link as it is stored: with the object on which its details can be read again. */
export const storedLinkSchema = linkSchema.extend({ holder: z.object({ web_url: z.string(), path: z.string() }) });

export type StoredLink = z.output<typeof storedLinkSchema>;

export type Principal = Omit<Fact<'sharepoint_principals'>, 'link'> & { link: StoredLink | null };

export const SITE_SCOPE = 'site/';

export function newPrincipal(key: string, kind: PrincipalKind, login: string, name: string | null): Principal {
  return {
    key,
    scope: SITE_SCOPE,
    kind,
    login,
    name: name ?? login,
    email: null,
    is_admin: false,
    member_keys: [],
    link: null,
    directory_state: null,
    directory_problem: null,
    directory_set_id: null,
    directory_version: null,
    people_count: null,
    guest_count: null,
    members_complete: null,
  };
}

export const isDirectoryGroup = ({ kind }: Principal) => kind === 'directory_group' || kind === 'directory_owners';
