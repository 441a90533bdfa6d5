import type { FindingWording } from '../reports/content/source-report';

/** A finding on Clearview's own sight, for a report. The technical cause stays in the portal. */
export const wordSightFinding: FindingWording = ({ check_id, key, subject, summary, detail }, { t, date }) => {
  const name = t('content.sight.app', { purpose: key });
  const dateIn = (field: string) => date(new Date(String(detail[field])));
  switch (check_id) {
    case 'clearview.connection-failing':
      return { name, summary: t('content.sight.connectionFailing', { purpose: key }) };
    case 'clearview.certificate-expiring': {
      // A finding from before there were reports says this only in its sentence.
      const expired = String(detail.expired ?? summary.includes('a certificate that has expired'));
      return { name, summary: t('content.sight.certificate', { expired, date: dateIn('expires_at') }) };
    }
    case 'clearview.site-unread':
      return {
        name: subject.slice(subject.lastIndexOf('/') + 1),
        summary: detail.read_at
          ? t('content.sight.unreadSince', { date: dateIn('read_at') })
          : t('content.sight.neverRead'),
      };
  }
};
