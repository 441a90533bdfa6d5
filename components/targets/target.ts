import type { Target } from '@/components/api/types';

/** A site's address without the host that all of a tenant's sites share. The root site has only its host. */
export function sitePath(siteUrl: string) {
  const [host = '', ...segments] = siteUrl.replace('https://', '').split('/');
  return segments.length > 0 ? `/${segments.join('/')}` : host;
}

/** A site that refused may never have told its title, and a OneDrive's title is only its owner's name. */
export function siteName(siteUrl: string, title: string | null) {
  const path = sitePath(siteUrl);
  if (!title) return path;
  return path.startsWith('/personal/') ? `${title} (OneDrive)` : title;
}

export const targetName = ({ site_url, title }: Target) => siteName(site_url, title);

export const countsIfRead = ({ status, risk_counts }: Target) =>
  status === 'completed' || status === 'partial' ? risk_counts : null;

/** Wherever a target's reason is shown its site is already named, so addresses in it are made relative. */
export const reasonOf = ({ message, site_url }: Pick<Target, 'message' | 'site_url'>) =>
  message?.replaceAll(`${site_url}/`, '/');
