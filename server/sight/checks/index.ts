import { certificateExpiring } from './certificate-expiring';
import { connectionFailing } from './connection-failing';
import { siteUnread } from './site-unread';

export const SIGHT_CHECKS = [connectionFailing, certificateExpiring, siteUnread];
