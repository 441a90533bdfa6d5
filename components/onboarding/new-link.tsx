'use client';

import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use, useState } from 'react';
import type { NewLink } from '@/components/api/types';
import { LinkMailNotice } from '@/components/notices/link-mail';
import { Button } from '@/components/ui/button';
import { CodeBlock } from '@/components/ui/code-block';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Time } from '@/components/ui/time';

const ShowLinkContext = createContext<((link: NewLink) => void) | null>(null);

/** A link can be shown only once, so its dialog has to outlive the button or page from which it was made. */
export function NewLinkProvider({ children }: { children: ReactNode }) {
  const [link, setLink] = useState<NewLink | null>(null);
  return (
    <ShowLinkContext value={setLink}>
      {children}
      {link && <NewLinkDialog link={link} onClose={() => setLink(null)} />}
    </ShowLinkContext>
  );
}

/** What to do with a link that a dialog has made: close that dialog, and show the link. */
export function useShowLink(closeDialog: () => void) {
  const show = use(ShowLinkContext);
  if (!show) throw new Error('useShowLink works only on pages behind the sign-in.');
  return (link: NewLink) => {
    closeDialog();
    show(link);
  };
}

function NewLinkDialog({ link, onClose }: { link: NewLink; onClose: () => void }) {
  const t = useTranslations('onboarding.newLink');
  return (
    <Dialog
      wide
      title={t('title', { name: link.name })}
      description={t(link.mail_id ? 'mailed' : link.purpose)}
      onClose={onClose}
    >
      {link.mail_id && <LinkMailNotice id={link.mail_id} />}
      <CodeBlock value={link.url} label={t('label')} />
      <p className="text-muted">{t.rich('once', { time: () => <Time value={link.expires_at} /> })}</p>
      <DialogActions dismissLabel={t('done')}>
        <Button asChild variant="primary">
          <a href={link.url} target="_blank" rel="noreferrer">
            {t('open')}
            <ArrowUpRight />
          </a>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
