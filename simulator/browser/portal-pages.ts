import { html, type Markup, page } from '../http/html';
import { Refusal, type Reply } from '../http/messages';
import { type AppSummary, summariseApps } from '../model/app-summary';
import { RESOURCE_NAMES, RESOURCES, type ResourceName } from '../model/resources';
import { SITE_GRANT_ROLES } from '../model/site-grants';
import type { Tenant } from '../model/tenant';

const API_NAMES: Record<ResourceName, string> = { sharepoint: 'SharePoint', graph: 'Microsoft Graph' };

export const tenantAddress = (tenant: Tenant) => `/browser/portal/${tenant.id}`;

export const appAddress = (tenant: Tenant, { clientId }: { clientId: string }) =>
  `${tenantAddress(tenant)}/apps/${clientId}`;

export const problem = (status: number, message: string) =>
  new Refusal(page('That did not work', html`<p role="alert">${message}</p><p>Go back to try again.</p>`, status));

export function tenantsPage(tenants: Tenant[]): Reply {
  const rows = tenants.map(
    (tenant) => html`<li><a href="${tenantAddress(tenant)}">${tenant.spec.name}</a><br>
      ${tenant.spec.domain}.onmicrosoft.com<br><code>${tenant.id}</code></li>`,
  );
  return page(
    'Tenants',
    html`<p>Open a tenant's Entra admin centre, or <a href="/browser/mail">the outbox</a>.</p>
    <ul class="plain">${rows}</ul>`,
  );
}

export function tenantPage(tenant: Tenant): Reply {
  const rows = summariseApps(tenant)
    .filter(({ deleted }) => !deleted)
    .map((app) => {
      const name = app.foreign
        ? html`${app.displayName} (enterprise application)`
        : html`<a href="${appAddress(tenant, app)}">${app.displayName}</a>`;
      return html`<li>${name}<br><code>${app.clientId}</code>${deleteButton(tenant, app)}</li>`;
    });
  return page(
    `Entra admin centre: ${tenant.spec.name}`,
    html`<p><a href="/browser">All tenants</a></p>
      <dl>${fact('Directory (tenant) ID', tenant.id)}</dl>
      <h2>Apps</h2>
      ${rows.length > 0 ? html`<ul class="plain">${rows}</ul>` : html`<p>There are no apps yet.</p>`}
      <h2>Register an app</h2>
      <form method="post" enctype="multipart/form-data">
        <label>Name <input name="name" required></label>
        ${certificateFields(tenant)} ${permissionFields(tenant)}
        <button class="primary">Register and grant admin consent</button>
      </form>`,
  );
}

export function appPage(tenant: Tenant, app: AppSummary, justSaved: boolean): Reply {
  const certificates = app.certificates.map(
    ({ sha1, expires }) => html`<li><code>${sha1.toUpperCase()}</code>, until ${expires.slice(0, 10)}</li>`,
  );
  return page(
    app.displayName,
    html`<p><a href="${tenantAddress(tenant)}">Entra admin centre: ${tenant.spec.name}</a></p>
      ${justSaved ? html`<p role="status">Saved.</p>` : ''}
      <dl>${fact('Application (client) ID', app.clientId)} ${fact('Directory (tenant) ID', tenant.id)}</dl>
      <h2>Certificates</h2>
      <ul>${certificates}</ul>
      <form method="post" action="${appAddress(tenant, app)}/certificates" enctype="multipart/form-data">
        ${certificateFields(tenant)} <button>Add certificate</button>
      </form>
      <h2>Permissions</h2>
      <form method="post" action="${appAddress(tenant, app)}/permissions">
        ${permissionFields(tenant, app)} <button class="primary">Save and grant admin consent</button>
      </form>
      <h2>Delete</h2>
      ${deleteButton(tenant, app)}`,
  );
}

const fact = (name: string, value: string) => html`<dt>${name}</dt><dd><code>${value}</code></dd>`;

const deleteButton = (tenant: Tenant, app: AppSummary) =>
  html`<form method="post" action="${appAddress(tenant, app)}/delete"><button>Delete ${app.displayName}</button></form>`;

function certificateFields({ spec }: Tenant): Markup {
  const days = spec.behaviour.maxCertificateDays;
  const exemption = html`<label><input type="checkbox" name="exempt">
    Exempt this app from the tenant's limit of ${String(days)} days</label>`;
  return html`<label>Certificate <input type="file" name="certificate" accept=".cer,.pem,.crt" required></label>
    ${days === undefined ? '' : exemption}`;
}

function permissionFields(tenant: Tenant, app?: AppSummary): Markup {
  const apis = RESOURCE_NAMES.map((resource) => {
    const held = app?.roles[resource] ?? [];
    const boxes = [...new Set([...Object.keys(RESOURCES[resource].roles), ...held])].map(
      (role) => html`<label><input type="checkbox" name="${resource}" value="${role}"
        ${held.includes(role) ? 'checked' : ''}> ${API_NAMES[resource]}: ${role}</label>`,
    );
    return html`<fieldset><legend>Application permissions of ${API_NAMES[resource]}</legend>${boxes}</fieldset>`;
  });
  const sites = tenant.sites.map(({ id, spec }) => {
    const options = SITE_GRANT_ROLES.map(
      (role) => html`<option ${app?.sites[spec.path] === role ? 'selected' : ''}>${role}</option>`,
    );
    return html`<label>${spec.title} (${spec.path})
      <select name="${id}"><option value="">no access</option>${options}</select></label>`;
  });
  return html`${apis}<fieldset><legend>Site grants, for Sites.Selected</legend>${sites}</fieldset>`;
}
