import type { Cloud } from '@/server/clients/clouds';

const PNP_ENVIRONMENTS: Partial<Record<Cloud, string>> = {
  gcc_high: 'USGovernmentHigh',
  dod: 'USGovernmentDoD',
  china: 'China',
};

/** Nothing is expanded between single quotes. PowerShell takes the typographic ones for quotes too. */
const quoted = (text: string) => `'${text.replace(/['‘’‚‛]/g, '$&$&')}'`;

export function connectCommand(cloud: Cloud, siteUrl: string, prompt: string) {
  const environment = PNP_ENVIRONMENTS[cloud];
  const command = `Connect-PnPOnline -Url ${quoted(siteUrl)} -Interactive -ClientId (Read-Host ${quoted(prompt)})`;
  return environment ? `${command} -AzureEnvironment ${environment}` : command;
}

/** By the cmdlet's older name, which newer versions of PnP PowerShell keep as an alias. */
export const grantCommand = (siteUrls: string[], clientId: string, appName: string) =>
  [
    '@(',
    ...siteUrls.map((url) => `  ${quoted(url)}`),
    ') | ForEach-Object {',
    `  Grant-PnPAzureADAppSitePermission -Site $_ -Permissions FullControl -AppId ${quoted(clientId)} -DisplayName ${quoted(appName)}`,
    '}',
  ].join('\n');
