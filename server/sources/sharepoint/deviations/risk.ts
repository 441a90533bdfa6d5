import type { Risk } from '@/server/scans/vocabulary';
import type { LinkAudience, PrincipalKind } from '../vocabulary';
import { canManagePermissions } from './roles';

export interface Grantee {
  kind: PrincipalKind;
  link: { audience: LinkAudience; expired: boolean } | null;
  /** Whether it is, or holds at any depth, a guest or a claim that covers everyone. */
  reachesWidely: boolean;
}

export function riskOf({ kind, link, reachesWidely }: Grantee, roleMask: bigint): Risk {
  if (link?.expired) return 'low';
  if (link?.audience === 'anyone' || kind === 'anonymous') return 'critical';
  if (reachesWidely || link?.audience === 'unknown') return 'high';
  return canManagePermissions(roleMask) ? 'medium' : 'low';
}
