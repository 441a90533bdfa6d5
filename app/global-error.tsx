'use client';

import '@fontsource-variable/inter';
import './globals.css';
import { IntlProvider } from 'next-intl';
import { type CrashProps, CrashState } from '@/components/shell/crash-state';
import shell from '@/messages/en/shell.json';
import { LOCALE } from '@/server/i18n/formats';

/** Stands in for the root layout, which fails when the database is down, so it brings its own messages. */
export default function GlobalError(props: CrashProps) {
  return (
    <html lang={LOCALE}>
      <body>
        <title>{shell.product}</title>
        <IntlProvider locale={LOCALE} messages={{ shell }} timeZone="UTC">
          <main className="flex min-h-dvh">
            <CrashState {...props} />
          </main>
        </IntlProvider>
      </body>
    </html>
  );
}
