import { siteName, sitePath } from '@/components/targets/target';

/** An object in SharePoint. Every page calls it by its name, with the trail that leads to it beside or below that. */
export interface Place {
  object_url: string;
  site_url: string;
  site_title: string | null;
}

const SITE_OF_ADDRESS = /^https:\/\/[^/]+(\/(sites|teams|personal)\/[^/]+)?/i;

/** For an object of which only the address is at hand. */
export const placeAt = (object_url: string): Place => ({
  object_url,
  site_url: SITE_OF_ADDRESS.exec(object_url)?.[0] ?? object_url,
  site_title: null,
});

/** The site, each folder, and the object. */
function stepsTo({ object_url, site_url, site_title }: Place) {
  const below = object_url.slice(site_url.length).split('/').filter(Boolean);
  return [siteName(site_url, site_title), ...below];
}

const SEPARATOR = ' › ';

export const placeName = (place: Place) => stepsTo(place).at(-1) ?? '';

/** Where an object lies: its site and folders. For a site, its address, unless that is already its name. */
export function placeTrail(place: Place) {
  const above = stepsTo(place).slice(0, -1);
  return above.length === 0 && place.site_title ? sitePath(place.site_url) : above.join(SEPARATOR);
}

/** The trail and the name in one line of text. */
export const placePath = (place: Place) => stepsTo(place).join(SEPARATOR);
