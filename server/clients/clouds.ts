const COMMERCIAL = {
  login: 'login.microsoftonline.com',
  graph: 'graph.microsoft.com',
  sharepoint: 'sharepoint.com',
  adminCentre: 'entra.microsoft.com',
} as const;

const US_GOVERNMENT = { login: 'login.microsoftonline.us', adminCentre: 'entra.microsoft.us' } as const;

/** Microsoft's clouds, and the hosts of each. Tokens do not cross from one to another. Safe to import in the browser. */
export const CLOUDS = {
  commercial: { name: 'Commercial', ...COMMERCIAL },
  gcc: { name: 'GCC', ...COMMERCIAL },
  gcc_high: { name: 'GCC High', ...US_GOVERNMENT, graph: 'graph.microsoft.us', sharepoint: 'sharepoint.us' },
  dod: { name: 'DoD', ...US_GOVERNMENT, graph: 'dod-graph.microsoft.us', sharepoint: 'sharepoint-mil.us' },
  china: {
    name: 'China',
    login: 'login.chinacloudapi.cn',
    graph: 'microsoftgraph.chinacloudapi.cn',
    sharepoint: 'sharepoint.cn',
    adminCentre: 'portal.azure.cn',
  },
} as const;

export type Cloud = keyof typeof CLOUDS;

export const CLOUD_NAMES = Object.keys(CLOUDS) as [Cloud, ...Cloud[]];

export const SHAREPOINT_DOMAINS: readonly string[] = [
  ...new Set(Object.values(CLOUDS).map((cloud) => cloud.sharepoint)),
];
