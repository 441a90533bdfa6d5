'use client';

import { useTranslations } from 'next-intl';
import { isGone } from '@/components/api/api-error';
import { useApiQuery } from '@/components/api/hooks';
import type { Invitation } from '@/components/api/types';
import { AttemptSteps } from '@/components/onboarding/attempt';
import { isUnderWay } from '@/components/onboarding/link-state';
import { Callout } from '@/components/ui/callout';
import { Card, CardBody } from '@/components/ui/card';
import { Time } from '@/components/ui/time';
import { AutomatedRoute } from './automated-route';
import { DeadEnd } from './dead-end';
import { GuidedRoute } from './guided-route';
import { WhatIsAsked } from './what-is-asked';

interface InvitationPageProps {
  secret: string;
  initial: Invitation;
  demo: boolean;
}

/** What a customer's administrator sees behind a link. */
export function InvitationPage({ secret, initial, demo }: InvitationPageProps) {
  const t = useTranslations('invitation');
  const { data: invitation = initial, error } = useApiQuery(
    'getInvitation',
    { secret },
    { initial, liveWhile: isUnderWay },
  );
  const { purpose, state, route, name, provider_name: provider } = invitation;
  const completed = state === 'completed';
  if (!completed && isGone(error)) return <DeadEnd reason="gone" />;

  const installing = state === 'working' && route === 'automated';
  return (
    <main className="mx-auto flex w-full max-w-3xl flex-col gap-4 px-4 py-8 sm:py-14">
      <header className="wrap-anywhere mb-2 flex flex-col gap-1.5">
        <p className="font-semibold text-accent text-base">{provider}</p>
        <h1 className="text-balance font-semibold text-2xl tracking-tight">
          {t(`${purpose}.${completed ? 'doneTitle' : 'title'}`, { name })}
        </h1>
        {!completed && <p className="text-pretty text-base text-muted">{t(`${purpose}.intro`, { provider })}</p>}
      </header>
      {completed ? (
        <Card>
          <CardBody>
            <Callout kind="success" role="status" title={t('close')}>
              {t(`${purpose}.done`, { provider })}
            </Callout>
            <AttemptSteps attempt={invitation} />
          </CardBody>
        </Card>
      ) : (
        <>
          {invitation.automated && <AutomatedRoute secret={secret} invitation={invitation} />}
          {!installing && <GuidedRoute secret={secret} invitation={invitation} demo={demo} />}
          <WhatIsAsked invitation={invitation} />
          <p className="mt-2 text-pretty text-muted text-xs">
            {t.rich('footnote', { provider, time: () => <Time value={invitation.expires_at} format="date" /> })}
          </p>
        </>
      )}
    </main>
  );
}
