import { addedPermission } from './added-permission';
import { everyoneAtRoot } from './everyone-at-root';
import { guestOwner } from './guest-owner';
import { inactiveAccess } from './inactive-access';
import { noActiveOwner } from './no-active-owner';

export const SHAREPOINT_CHECKS = [addedPermission, everyoneAtRoot, guestOwner, inactiveAccess, noActiveOwner];
