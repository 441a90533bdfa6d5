import type { Customer } from '@/components/api/types';
import { SendLinkButton } from '@/components/onboarding/send-link';
import { Callout } from '@/components/ui/callout';
import { useConnectionProblems } from './use-connection-problems';

export function ConnectionNotices({ customer }: { customer: Customer }) {
  const problemsOf = useConnectionProblems();
  return [...problemsOf(customer)].map(({ title, text, urgent, link }) => (
    <Callout
      key={title + text}
      kind={urgent ? 'error' : 'warning'}
      title={title}
      actions={link && <SendLinkButton size="sm" customer={customer} reason={link} />}
    >
      {text}
    </Callout>
  ));
}
