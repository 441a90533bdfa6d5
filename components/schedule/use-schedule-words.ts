import { useTranslations } from 'next-intl';

const MINUTES_PER_HOUR = 60;

export function useScheduleWords() {
  const t = useTranslations('schedule.every');
  return {
    everyMinutes: (minutes: number) =>
      minutes % MINUTES_PER_HOUR === 0 ? t('hours', { hours: minutes / MINUTES_PER_HOUR }) : t('minutes', { minutes }),
    everyDays: (days: number) => t('days', { days }),
  };
}
