import { useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import type { EntraRefusal as Refusal } from '@/server/auth/sign-in-with-entra';

const REFUSALS = ['unknown_account', 'wrong_link', 'already_linked'] satisfies Refusal[];

/** `error` comes from the address, so it only ever chooses among our own sentences. */
export function EntraRefusal({ error }: { error: unknown }) {
  const t = useTranslations('auth.entra.refusals');
  if (!error) return null;
  return (
    <Callout kind="error" role="alert">
      {t(REFUSALS.find((refusal) => refusal === error) ?? 'failed')}
    </Callout>
  );
}
