import type { Target } from '@/components/api/types';

/** A site's address without the host that all of a tenant's sites share. The root site has only its host. */
export function sitePath(siteUrl: string) {
  const [host = '', ...segments] = siteUrl.replace('https://', '').split('/');
  return segments.length > 0 ? `/${segments.join('/')}` : host;
}

/** A site that refused may never have told its title. */
export const targetName = ({ title, site_url }: Target) => title || sitePath(site_url);

export const countsIfRead = ({ status, risk_counts }: Target) =>
  status === 'completed' || status === 'partial' ? risk_counts : null;
