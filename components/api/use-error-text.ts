import { useTranslations } from 'next-intl';
import { ApiError } from './api-error';

/** Words an error: what happened, and what to do next. */
export function useErrorText() {
  const t = useTranslations('ui.errors');
  return (error: Error): string => {
    if (!(error instanceof ApiError)) return t('internal');
    // Only the server knows why it refused these, and it writes its reason for the person who asked.
    if (error.code === 'invalid' || error.code === 'conflict' || error.code === 'not_found') return error.message;
    if (error.code === 'rate_limited' || error.code === 'second_factor_required') return error.message;
    return t(error.code === 'method_not_allowed' ? 'internal' : error.code);
  };
}
