/** Microsoft's clouds, and the hosts of each. Tokens do not cross from one to another. */
export const CLOUDS = {
  commercial: { login: 'login.microsoftonline.com', graph: 'graph.microsoft.com', sharepoint: 'sharepoint.com' },
  gcc: { login: 'login.microsoftonline.com', graph: 'graph.microsoft.com', sharepoint: 'sharepoint.com' },
  gcc_high: { login: 'login.microsoftonline.us', graph: 'graph.microsoft.us', sharepoint: 'sharepoint.us' },
  dod: { login: 'login.microsoftonline.us', graph: 'dod-graph.microsoft.us', sharepoint: 'sharepoint-mil.us' },
  china: { login: 'login.chinacloudapi.cn', graph: 'microsoftgraph.chinacloudapi.cn', sharepoint: 'sharepoint.cn' },
} as const;

export type Cloud = keyof typeof CLOUDS;

export const SHAREPOINT_DOMAINS: readonly string[] = [
  ...new Set(Object.values(CLOUDS).map((cloud) => cloud.sharepoint)),
];
