import type { Language, TenantSpec } from '../tenant-file';
import type { Directory, DirectoryGroup } from './directory';
import { splitReference } from './principal-reference';

/** How SharePoint names a person, or a group that it cannot look into. */
export interface Claim {
  loginName: string;
  title: string;
  principalType: typeof USER | typeof SECURITY_GROUP;
  email?: string;
  upn?: string;
  guest?: 'directory' | 'sharepoint-only';
  hidden?: boolean;
}

export const USER = 1;
export const SECURITY_GROUP = 4;
export const SHAREPOINT_GROUP = 8;

const TITLES: Record<Language, { everyone: string; staff: string; members: string; owners: string }> = {
  en: { everyone: 'Everyone', staff: 'Everyone except external users', members: '% Members', owners: '% Owners' },
  nl: {
    everyone: 'Iedereen',
    staff: 'Iedereen behalve externe gebruikers',
    members: 'Leden van %',
    owners: 'Eigenaren van %',
  },
  fr: {
    everyone: 'Tout le monde',
    staff: 'Tout le monde sauf les utilisateurs externes',
    members: '% - Membres',
    owners: '% - Propriétaires',
  },
};

export function claimOf(reference: string, { tenantId, language }: TenantSpec, directory: Directory): Claim {
  const { kind, key } = splitReference(reference);
  const titles = TITLES[language];
  switch (kind) {
    case 'user': {
      const { name, mail, isGuest } = directory.user(key);
      return { ...person(key, name, mail), guest: isGuest ? 'directory' : undefined };
    }
    case 'visitor':
      return { ...person(`urn%3aspo%3aguest#${key}`, key, key), guest: 'sharepoint-only' };
    case 'group': {
      const group = directory.group(key);
      return groupClaim(group, group.kind === 'm365' ? titles.members : '%');
    }
    case 'owners': {
      const claim = groupClaim(directory.group(key), titles.owners);
      return { ...claim, loginName: `${claim.loginName}_o`, hidden: true };
    }
    case 'everyone':
      return { loginName: 'c:0(.s|true', title: titles.everyone, principalType: SECURITY_GROUP };
    case 'staff': {
      const loginName = `c:0-.f|rolemanager|spo-grid-all-users/${tenantId}`;
      return { loginName, title: titles.staff, principalType: SECURITY_GROUP };
    }
    default:
      throw new Error(`${reference} is not a claim.`);
  }
}

function person(account: string, title: string, email: string): Claim {
  const upn = account.toLowerCase();
  return { loginName: `i:0#.f|membership|${upn}`, title, principalType: USER, email, upn };
}

function groupClaim(group: DirectoryGroup, titlePattern: string): Claim {
  const provider = group.kind === 'm365' ? 'c:0o.c|federateddirectoryclaimprovider' : 'c:0t.c|tenant';
  return {
    loginName: `${provider}|${group.id.toLowerCase()}`,
    title: titlePattern.replace('%', () => group.name),
    principalType: SECURITY_GROUP,
    email: group.mail ?? undefined,
  };
}
