export const LOGIN_HOST = 'login.microsoftonline.com';
export const GRAPH_HOST = 'graph.microsoft.com';

export const isSharePointHost = (hostname: string) => /^[\w-]+\.sharepoint\.com$/.test(hostname);

export const isSimulatedHost = (hostname: string) =>
  hostname === LOGIN_HOST || hostname === GRAPH_HOST || isSharePointHost(hostname);

export const isLoopbackHost = (hostname: string) => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(hostname);

export const sharePointHosts = (domain: string) => ({
  sites: `${domain}.sharepoint.com`,
  personal: `${domain}-my.sharepoint.com`,
  admin: `${domain}-admin.sharepoint.com`,
});
