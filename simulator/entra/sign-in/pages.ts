import { html, page } from '../../http/html';
import type { Reply } from '../../http/messages';
import type { Account } from './codes';
import { SCOPES } from './scopes';
import type { WebApp } from './web-app';

export const accountKey = ({ tenant, user }: Account) => `${tenant.id}/${user.upn}`;

export function accountsPage(app: WebApp, accounts: Account[]): Reply {
  const byTenant = Map.groupBy(accounts, ({ tenant }) => tenant);
  const lists = [...byTenant].map(
    ([tenant, members]) => html`<h2>${tenant.spec.name}</h2><ul class="plain">${members.map(accountButton)}</ul>`,
  );
  return page(
    'Pick an account',
    html`<p>to continue to ${app.displayName}</p>
      ${lists.length > 0 ? html`<form method="post">${lists}</form>` : html`<p>This tenant has no accounts.</p>`}`,
  );
}

const accountButton = (account: Account) =>
  html`<li><button class="account" name="account" value="${accountKey(account)}">
    <strong>${account.user.name}</strong> <span>${account.user.upn}</span>
    <span>${account.user.role ?? 'No admin role'}</span>
  </button></li>`;

export const consentPage = (app: WebApp, account: Account, scopes: string[]) =>
  page(
    'Permissions requested',
    html`<p>Signed in to ${account.tenant.spec.name} as ${account.user.upn}.</p>
      <p><strong>${app.displayName}</strong> would like to:</p>
      <ul>${scopes.map((scope) => html`<li>${SCOPES[scope]?.meaning ?? ''} (<code>${scope}</code>)</li>`)}</ul>
      <form method="post">
        <input type="hidden" name="account" value="${accountKey(account)}">
        <button class="primary" name="decision" value="accept">Accept</button>
        <button name="decision" value="cancel">Cancel</button>
      </form>`,
  );

export const errorPage = (description: string) =>
  page('Sorry, we cannot sign you in', html`<p role="alert">${description}</p>`, 400);
