import type { DirectoryClaim } from '../principals/claims';
import type { DirectoryMember } from '../principals/members';
import type { Principal } from '../principals/principal';

export type Expansion = Pick<
  Principal,
  'directory_state' | 'directory_problem' | 'directory_set_id' | 'directory_version'
>;

/** The tenant's groups, which SharePoint names but cannot open. */
export interface Directory {
  /** Makes sure that the group has been read, and says how that went. */
  expand(claim: DirectoryClaim): Promise<Expansion>;
  members(group: Principal): Promise<DirectoryMember[]>;
}
