import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import type { Invitation } from '@/components/api/types';
import { entraTags } from '@/components/connection/entra-tags';
import { AttemptProblem, AttemptSteps } from '@/components/onboarding/attempt';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Disclosure } from '@/components/ui/disclosure';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { NumberedStep, NumberedSteps } from '@/components/ui/numbered-steps';
import type { ProblemCause } from '@/server/onboarding/vocabulary';
import { AppSteps } from './app-steps';

/** After these, the same person would only be refused again. */
const REFUSALS: (ProblemCause | undefined)[] = ['role', 'consent_policy', 'credential_policy'];

const readIds = (text: ReadField) => ({
  tenant_id: text('tenant_id').trim() || undefined,
  client_id: text('client_id').trim() || undefined,
  take_access_client_id: text('take_access_client_id').trim() || undefined,
});

interface GuidedRouteProps {
  secret: string;
  invitation: Invitation;
  demo: boolean;
}

export function GuidedRoute({ secret, invitation, demo }: GuidedRouteProps) {
  const t = useTranslations('invitation');
  const verify = useApiMutation('verifyInvitation');
  const { purpose, automated, route, problem, apps, state } = invitation;
  const tried = route === 'guided';
  return (
    <Disclosure
      title={t(automated ? 'guided.alternative' : 'guided.title')}
      description={t(`${purpose}.byHand`)}
      startsOpen={!automated || tried || REFUSALS.includes(problem?.cause)}
    >
      {demo && <Callout kind="info">{t('guided.demo')}</Callout>}
      <Form change={verify} onSubmit={(text) => verify.mutate({ secret, ...readIds(text) })}>
        <NumberedSteps>
          {apps.map((app) =>
            purpose === 'connect' ? (
              <AppSteps key={app.purpose} secret={secret} invitation={invitation} app={app} />
            ) : (
              <NumberedStep
                key={app.purpose}
                title={t(`guided.remove.${app.purpose}`)}
                text={t.rich('guided.remove.text', entraTags(invitation, app.client_id))}
              >
                {app.client_id && <Copyable value={app.client_id} label={t('fields.client_id')} />}
              </NumberedStep>
            ),
          )}
          <NumberedStep title={t(`${purpose}.check.title`)} text={t(`${purpose}.check.text`)}>
            <FormError />
            <SubmitButton className="self-start">
              {t(tried ? 'guided.checkAgain' : `${purpose}.check.action`)}
            </SubmitButton>
            {tried && (
              <>
                <AttemptProblem attempt={invitation}>
                  {state === 'working' && <p className="mt-1">{t('guided.keepsTrying')}</p>}
                </AttemptProblem>
                <AttemptSteps attempt={invitation} />
              </>
            )}
          </NumberedStep>
        </NumberedSteps>
      </Form>
    </Disclosure>
  );
}
