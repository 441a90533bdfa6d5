import { quoted, RemoteError } from './remote-error';

const WRONG_TENANT =
  "Entra knows no such tenant in this cloud. Check the tenant's id or domain, and that the right Microsoft cloud is chosen.";
const WRONG_CLOUD =
  'This tenant is in another Microsoft cloud than the one that is chosen for it. Choose the right cloud.';
const NO_CONSENT =
  "The app is registered, but not consented to in this tenant. Choose 'Grant admin consent' under API permissions.";
const BLOCKED = "A Conditional Access policy blocks the app. Ask the tenant's admin to allow this server's address.";

const ADVICE: Record<string, string> = {
  700016:
    'This tenant has no app with that client id. Use the Application (client) ID, not the object id, and check the tenant id. A new app can take a few minutes to appear.',
  700027:
    "Entra does not accept this certificate. Download the .cer file, upload it under the app's Certificates & secrets, and check that it has not expired.",
  700024: "Entra says that the sign-in was made at the wrong time. Correct this server's clock.",
  7000112: "The app is disabled. Ask the tenant's admin to enable it under Enterprise applications.",
  7000215: "The client secret is wrong. Enter the secret's value, not its id.",
  7000222: 'The client secret has expired. Generate a certificate in its place.',
  7000229: NO_CONSENT,
  65001: NO_CONSENT,
  90002: WRONG_TENANT,
  900023: WRONG_TENANT,
  90038: WRONG_CLOUD,
  900382: WRONG_CLOUD,
  900432: WRONG_CLOUD,
  5000224: 'This tenant can no longer be used. Check whether it still exists.',
  500011:
    'This tenant does not have that service. Check that it has a SharePoint licence, and that the right cloud is chosen.',
  53003: BLOCKED,
};

const PASSING_CODES = new Set(['90033', '90024', '90055', '50196']);

/** Turns Entra's refusal of a token into what a technician can do about it. */
export function explainEntraError(description: string): RemoteError {
  const code = /AADSTS(\d+)/.exec(description)?.[1];
  if (code && PASSING_CODES.has(code))
    return new RemoteError('unavailable', `Entra is busy (AADSTS${code}). Try again shortly.`);
  const advice = code && ADVICE[code];
  return new RemoteError(
    'credentials',
    advice ? `${advice} (AADSTS${code})` : `Entra gave no token.${quoted(description)}`,
    { code, message: description },
  );
}
