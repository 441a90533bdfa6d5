import { useApiQuery } from '@/components/api/hooks';
import { isUnderWay } from '@/components/mail/mail-status';

/** Follows a mail in the outbox until it has ended. */
export const useMail = (id: string | null) =>
  useApiQuery('getMail', id ? { id } : null, {
    liveWhile: isUnderWay,
  });
