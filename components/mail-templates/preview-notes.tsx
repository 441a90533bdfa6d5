import { useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import type { Preview } from './mail-preview';

/** Where the mail differs from its template, and the preview from the mail. */
export function PreviewNotes({ preview: { removals, html } }: { preview: Preview }) {
  const t = useTranslations('mailTemplates.notes');
  return (
    <>
      {removals.length > 0 && (
        <Callout kind="warning" role="status" title={t('removed')}>
          <ul className="list-disc pl-4">
            {removals.map(({ kind, names }) => (
              <li key={kind}>{t(kind, { names: names.join(', ') })}</li>
            ))}
          </ul>
        </Callout>
      )}
      {/src="https:|url\((?:&quot;|["'])?https:/i.test(html) && <Callout kind="info">{t('remoteImages')}</Callout>}
    </>
  );
}
