import { useTranslations } from 'next-intl';
import type { OnboardingLink } from '@/components/api/types';
import { LinkMailNotice } from '@/components/notices/link-mail';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Time } from '@/components/ui/time';
import { AttemptProblem, AttemptSteps } from './attempt';
import { LinkStatus } from './link-status';
import { RevokeButton } from './revoke-button';
import { useLinkWords } from './use-link-words';

export function LiveLinkCard({ link }: { link: OnboardingLink }) {
  const t = useTranslations('onboarding.live');
  const asksFor = useLinkWords();
  return (
    <Card>
      <CardHeader
        title={t(link.purpose)}
        description={t.rich('summary', {
          asks: asksFor(link),
          person: link.created_by,
          time: () => <Time value={link.expires_at} />,
        })}
        actions={
          <>
            <span className="mr-2 flex">
              <LinkStatus state={link.state} />
            </span>
            <RevokeButton link={link} />
          </>
        }
      />
      {link.state === 'open' && link.mail_id && (
        <CardBody>
          <LinkMailNotice id={link.mail_id} />
        </CardBody>
      )}
      {link.state !== 'open' && (
        <CardBody>
          <AttemptProblem forOnlooker attempt={link} />
          <AttemptSteps attempt={link} />
        </CardBody>
      )}
    </Card>
  );
}
