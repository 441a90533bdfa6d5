import { getRequestConfig } from 'next-intl/server';
import { messages } from '@/messages/en';
import { currentInstallation } from './current-installation';
import { formats, LOCALE } from './formats';

declare module 'next-intl' {
  interface AppConfig {
    Locale: typeof LOCALE;
    Messages: typeof messages;
    Formats: typeof formats;
  }
}

export default getRequestConfig(async () => ({
  locale: LOCALE,
  messages,
  formats,
  timeZone: (await currentInstallation()).time_zone,
}));
