import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { IntlProvider } from 'next-intl';
import type { ComponentProps } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ViewerProvider } from '@/components/auth/viewer';
import mail from '@/messages/en/mail.json';
import { formats, LOCALE } from '@/server/i18n/formats';
import { textOf } from '@/server/testing/html-file';
import { MailCertificateWarning } from './certificate-warning';

type Viewer = ComponentProps<typeof ViewerProvider>['viewer'];

const NOW = new Date('2027-03-01T12:00:00Z');

function warningAbout(expires_at: string | null, { role = 'admin', isRenewing = false } = {}) {
  const client = new QueryClient();
  const settings = { credential: { expires_at }, pending_credential: isRenewing ? {} : null };
  client.setQueryData(['getMailSettings', {}], { settings });
  return textOf(
    renderToStaticMarkup(
      <IntlProvider locale={LOCALE} messages={{ mail }} formats={formats} timeZone="UTC" now={NOW}>
        <QueryClientProvider client={client}>
          <ViewerProvider viewer={{ role } as Viewer}>
            <MailCertificateWarning />
          </ViewerProvider>
        </QueryClientProvider>
      </IntlProvider>,
    ),
  );
}

test('an admin is warned from thirty days before the mail certificate expires, until a new one has taken over', () => {
  expect(warningAbout('2027-04-01T12:00:00Z')).toBe('');
  expect(warningAbout('2027-03-31T12:00:00Z')).toMatch(/expires on 31 Mar 2027.*Generate a new one/);
  expect(warningAbout('2027-02-28T12:00:00Z', { isRenewing: true })).toMatch(/expired on 28 Feb 2027.*not in use yet/);
});

test('nothing is said of a client secret, whose end is not known, or to someone who cannot renew', () => {
  expect(warningAbout(null)).toBe('');
  expect(warningAbout('2027-02-28T12:00:00Z', { role: 'operator' })).toBe('');
});
