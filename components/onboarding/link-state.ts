import type { Invitation } from '@/components/api/types';

/** What a link's holder and an admin both see of an attempt. */
export type Attempt = Pick<Invitation, 'purpose' | 'state' | 'steps' | 'problem' | 'missing_permissions'>;

export const isLive = ({ state }: Attempt) => state === 'open' || state === 'working' || state === 'needs_attention';

/** Cleaning up goes on for a moment after a link is completed. Any other step that is left over stays as it is. */
export const isUnderWay = ({ state, steps }: Attempt) =>
  state === 'working' ||
  (state === 'completed' && steps.some(({ status }) => status !== 'done' && status !== 'failed'));
