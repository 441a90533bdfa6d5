import { CLOUDS, type Cloud } from '../clients/clouds';
import { invalidField } from '../errors';

export function refuseSitesOfOtherCloud(cloud: Cloud, siteUrls: string[] | null | undefined) {
  const { name, sharepoint } = CLOUDS[cloud];
  const stray = siteUrls?.find((url) => !new URL(url).host.endsWith(`.${sharepoint}`));
  if (stray)
    throw invalidField('selected_sites', `${stray} is not in the ${name} cloud, whose sites are on ${sharepoint}.`);
}
