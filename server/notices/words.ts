import { createTranslator } from 'use-intl/core';
import type { Database } from '@/db/connect';
import messages from '@/messages/en/notices.json';
import type { Actor } from '../access/actor';
import { LOCALE } from '../i18n/formats';
import { describeInstallation } from '../installation/describe-installation';

/** The text of the mails that are not reports. They are in English, like the pages that they lead to. */
export async function noticeWords(db: Database) {
  const { provider_name: provider, time_zone: timeZone } = await describeInstallation(db);
  const t = createTranslator({
    locale: LOCALE,
    messages,
    timeZone,
    onError(error) {
      throw error;
    },
  });
  const moments = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'long', timeStyle: 'short', timeZone });
  return { t, provider, dateTime: (moment: Date) => `${moments.format(moment)} (${timeZone})` };
}

/** A token's name means nothing to whoever reads the mail. */
export const senderOf = ({ kind, name }: Actor, provider: string) =>
  kind === 'user' ? `${name} at ${provider}` : provider;
