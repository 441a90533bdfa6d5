import { browserAddress } from '../browser/address';

/**
 * Walks the sign-in and consent pages as a person would, and gives the address that they are sent back to, with its
 * code or its error. `authorizeUrl` is Microsoft's address or the simulator's copy of it.
 */
export async function signInAs(
  simulatorUrl: string,
  authorizeUrl: string,
  upn: string,
  decision: 'accept' | 'cancel' = 'accept',
): Promise<string> {
  const address = browserAddress(simulatorUrl, authorizeUrl);
  if (new URL(address).origin !== new URL(simulatorUrl).origin) throw new Error(`${address} is not a sign-in page.`);

  async function visit(form?: Record<string, string>) {
    const post = form && { method: 'POST', body: new URLSearchParams(form) };
    const response = await fetch(address, { redirect: 'manual', ...post });
    const markup = await response.text();
    if (response.status >= 400) throw new Error(`Sign-in failed: ${markup.match(/"alert">([^<]*)/)?.[1] ?? markup}`);
    return { markup, callback: response.headers.get('location') };
  }

  const accounts = await visit();
  if (accounts.callback) return accounts.callback;
  const account = findAccount(accounts.markup, upn);
  const callback = (await visit({ account })).callback ?? (await visit({ account, decision })).callback;
  if (!callback) throw new Error('The consent page did not send the person back.');
  return callback;
}

function findAccount(markup: string, upn: string): string {
  const [account, ...others] = [...markup.matchAll(/name="account" value="([^"]*)"/g)]
    .map(([, value = '']) => value.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))))
    .filter((value) => value.toLowerCase().endsWith(`/${upn.toLowerCase()}`));
  if (!account) throw new Error(`The sign-in page does not offer ${upn}.`);
  if (others.length > 0) throw new Error(`The sign-in page offers ${upn} in several tenants.`);
  return account;
}
