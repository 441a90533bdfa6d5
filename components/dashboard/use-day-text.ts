import { useFormatter } from 'next-intl';

/** The API's days are already those of the installation's time zone, so they must not be shifted again. */
export function useDayText() {
  const formatter = useFormatter();
  return (day: string, { withYear = true } = {}) =>
    formatter.dateTime(new Date(day), {
      day: 'numeric',
      month: 'short',
      year: withYear ? 'numeric' : undefined,
      timeZone: 'UTC',
    });
}
