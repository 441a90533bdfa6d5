import { LogIn } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Invitation } from '@/components/api/types';
import { AttemptProblem, AttemptSteps } from '@/components/onboarding/attempt';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { signInPath } from '@/server/onboarding/vocabulary';

export function AutomatedRoute({ secret, invitation }: { secret: string; invitation: Invitation }) {
  const t = useTranslations('invitation');
  const { purpose, name, route, state } = invitation;
  const tried = route === 'automated';
  const working = tried && state === 'working';
  return (
    <Card>
      <CardHeader
        title={t(working ? `${purpose}.working` : 'automated.title')}
        description={working && t('automated.patience')}
      />
      <CardBody>
        {tried && <AttemptProblem attempt={invitation} />}
        {tried && <AttemptSteps attempt={invitation} />}
        {!working && (
          <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
            <p className="wrap-anywhere flex-1 basis-72 text-muted">{t(`${purpose}.signIn`, { name })}</p>
            <Button asChild variant="primary" icon={LogIn} className="h-9 max-sm:w-full">
              {/* Not a Link: the answer is a redirect to Microsoft, and prefetching it would begin a sign-in. */}
              <a href={signInPath(secret)}>{t(tried ? 'automated.again' : 'automated.action')}</a>
            </Button>
          </div>
        )}
      </CardBody>
    </Card>
  );
}
