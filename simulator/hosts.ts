/** The three separate installations of Entra. Each has its own apps, and tokens do not cross between them. */
const WORLDWIDE = { name: 'microsoftonline.com', login: 'login.microsoftonline.com', aliases: [] } as const;
const US_GOVERNMENT = { name: 'microsoftonline.us', login: 'login.microsoftonline.us', aliases: [] } as const;
const CHINA = {
  name: 'partner.microsoftonline.cn',
  login: 'login.partner.microsoftonline.cn',
  aliases: ['login.chinacloudapi.cn'],
} as const;

export interface Instance {
  name: string;
  login: string;
  aliases: readonly string[];
}

export interface Cloud {
  instance: Instance;
  graph: string;
  sharePoint: string;
  /** Takes large attachments, in the clouds that have upload sessions. */
  outlook?: string;
  /** As OpenID discovery gives it in `tenant_region_sub_scope`. */
  subScope?: string;
}

export const CLOUD_NAMES = ['commercial', 'gcc', 'gcc_high', 'dod', 'china'] as const;

const COMMERCIAL = {
  instance: WORLDWIDE,
  graph: 'graph.microsoft.com',
  sharePoint: 'sharepoint.com',
  outlook: 'outlook.office.com',
};

export const CLOUDS: Record<(typeof CLOUD_NAMES)[number], Cloud> = {
  commercial: COMMERCIAL,
  gcc: { ...COMMERCIAL, subScope: 'GCC' },
  gcc_high: { instance: US_GOVERNMENT, graph: 'graph.microsoft.us', sharePoint: 'sharepoint.us', subScope: 'DODCON' },
  dod: { instance: US_GOVERNMENT, graph: 'dod-graph.microsoft.us', sharePoint: 'sharepoint-mil.us', subScope: 'DOD' },
  china: {
    instance: CHINA,
    graph: 'microsoftgraph.chinacloudapi.cn',
    sharePoint: 'sharepoint.cn',
    outlook: 'partner.outlook.cn',
  },
};

const clouds = Object.values(CLOUDS);

/** The clouds that sign in at this host, the most common first. */
export const cloudsOfLoginHost = (hostname: string) =>
  clouds.filter(({ instance }) => instance.login === hostname || instance.aliases.includes(hostname));

export const isLoginHost = (hostname: string) => cloudsOfLoginHost(hostname).length > 0;

export const isGraphHost = (hostname: string) => clouds.some(({ graph }) => graph === hostname);

export const isOutlookHost = (hostname: string) => clouds.some(({ outlook }) => outlook === hostname);

export function isSharePointHost(hostname: string): boolean {
  const suffix = hostname.match(/^[\w-]+\.(.+)$/)?.[1];
  return clouds.some(({ sharePoint }) => sharePoint === suffix);
}

export const isSimulatedHost = (hostname: string) =>
  isLoginHost(hostname) || isGraphHost(hostname) || isOutlookHost(hostname) || isSharePointHost(hostname);

export const isLoopbackHost = (hostname: string) => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(hostname);

export const sharePointHosts = (domain: string, { sharePoint }: Cloud) => ({
  sites: `${domain}.${sharePoint}`,
  personal: `${domain}-my.${sharePoint}`,
  admin: `${domain}-admin.${sharePoint}`,
});
