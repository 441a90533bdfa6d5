import { errorIn } from '../graph';
import { type Reply, retryAfterOf } from '../http';
import { quoted, RemoteError, type RemoteProblem } from '../remote-error';

export const isTooLarge = ({ status, code }: RemoteError['answer']) =>
  status === 413 || code === 'ErrorMessageSizeExceeded';

export const isBusy = (status: number) => status === 408 || status === 429 || status >= 500;

/** What the refused request was after. */
interface Asked {
  mailbox: string;
  permission: string;
  /** Those of its token, if that could be read. */
  roles?: string[];
}

/** Turns Exchange's refusal into what an admin can do about it. */
export function explainRefusal(reply: Reply, asked: Asked): RemoteError {
  const error = errorIn(reply);
  const answer = { status: reply.status, ...error, retryAfterSeconds: retryAfterOf(reply) };
  const [problem, words] = explain(answer, asked);
  return new RemoteError(problem, words + quoted(error?.message), answer);
}

function explain(answer: { status: number; code?: string }, asked: Asked): [RemoteProblem, string] {
  const { mailbox, permission } = asked;
  const { status, code } = answer;
  if (status === 429) return ['unavailable', 'Exchange is limiting this mailbox (429). Try again later.'];
  if (isBusy(status)) return ['unavailable', `Exchange is busy or failing (${status}).`];
  if (isTooLarge(answer)) return ['rejected', `The mail is larger than ${mailbox} may send.`];
  if (code === 'ErrorInvalidRecipients') return ['rejected', 'Exchange refused a recipient. Check the addresses.'];
  if (code === 'MailboxNotEnabledForRESTAPI') {
    return ['missing', `${mailbox} has no mailbox in Exchange Online. Give it a licence, or use a shared mailbox.`];
  }
  if (code === 'ErrorItemNotFound') return ['missing', 'The draft was deleted before it could be sent.'];
  if (status === 404) {
    return [
      'missing',
      `This tenant has no mailbox ${mailbox}. Enter the user name of a user or a shared mailbox, not an alias or a group.`,
    ];
  }
  if (status === 401) {
    return [
      'credentials',
      `Graph refused the app's token (401). Check that the tenant has Exchange Online, and that the app has ${permission}.`,
    ];
  }
  if (status === 403) {
    return [
      'denied',
      `The app may not use ${mailbox} (403). ${adviseOnDenial(asked)} A change in Exchange can take two hours.`,
    ];
  }
  return ['rejected', `Exchange refused the request (${status}).`];
}

/** Exchange answers alike for a missing permission and for a mailbox out of scope. The token tells them apart. */
function adviseOnDenial({ permission, roles }: Asked) {
  if (!roles) {
    return `Give it ${permission} for that mailbox, in Exchange or in Entra, and check that no access policy leaves the mailbox out.`;
  }
  return roles.includes(permission)
    ? `It has ${permission} in Entra, so an access policy in Exchange probably leaves the mailbox out. Add it to the policy's group.`
    : `It lacks ${permission}. Grant that in Exchange for this mailbox, or in Entra with admin consent.`;
}
