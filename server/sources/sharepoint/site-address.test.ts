import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SHAREPOINT_DOMAINS } from '@/server/clients/clouds';
import { withoutSecrets } from './pasted-address';
import { parseSiteAddress, type SiteAddress, siteOf } from './site-address';

const ROOT = 'https://contoso.sharepoint.com';
const MY = 'https://contoso-my.sharepoint.com';
const HR = `${ROOT}/sites/hr`;
const TOKEN = 'EabCdEfGh1jKlMn0pQrStUvW';

function address(text: string): SiteAddress {
  const parsed = parseSiteAddress(text);
  if (!parsed.ok) throw new Error(parsed.problem);
  return parsed.address;
}

describe('parseSiteAddress', () => {
  it('gives the parts of an address', () => {
    expect(address(`${ROOT}/Sites/HR/Shared%20Documents/?web=1#top`)).toEqual({
      origin: ROOT,
      host: 'contoso.sharepoint.com',
      segments: ['Sites', 'HR', 'Shared Documents'],
      url: `${ROOT}/Sites/HR/Shared Documents`,
      siteUrl: `${ROOT}/Sites/HR`,
    });
  });

  it.each([
    'HTTPS://CONTOSO.SHAREPOINT.COM/sites/hr',
    'contoso.sharepoint.com/sites/hr',
    'http://contoso.sharepoint.com/sites/hr',
    'https://contoso.sharepoint.com:443//sites/hr/',
    'https:\\\\contoso.sharepoint.com\\sites\\hr',
    `\u00a0 "${HR}",\r\n`,
    `<${HR}>`,
    `“${HR}\u200b”`,
    `${HR}.`,
    `${ROOT}/sites/%68r`,
    `${HR}/_layouts/15/Doc.aspx?sourcedoc=${TOKEN}`,
    `${HR}?source=${ROOT}/sites/other`,
    `${HR}/%2e%2e%2fother`,
  ])('reads %j as the site', (text) => {
    expect(address(text).url).toBe(HR);
  });

  it.each([
    [`${ROOT}/`, ROOT, ROOT],
    [`${ROOT}/SitePages/Home.aspx`, `${ROOT}/SitePages/Home.aspx`, ROOT],
    [`${ROOT}/portals/hub/a`, `${ROOT}/portals/hub/a`, `${ROOT}/portals/hub`],
    [`${HR}/100%/caf%C3%A9%20%zz %E9`, `${HR}/100%/café %zz %E9`, HR],
    [`${ROOT}/:f:/r/sites/hr/Docs?csf=1&e=${TOKEN}`, `${HR}/Docs`, HR],
    [`${ROOT}/:w:/s/hr/${TOKEN}?e=abc`, HR, HR],
    [`${ROOT}/%3Aw%3A/s/hr/${TOKEN}`, HR, HR],
    [`${ROOT}/:x:/t/legal/sub/${TOKEN}`, `${ROOT}/teams/legal`, `${ROOT}/teams/legal`],
    [`${MY}/:b:/g/personal/ann_contoso/${TOKEN}`, `${MY}/personal/ann_contoso`, `${MY}/personal/ann_contoso`],
    [`${ROOT}/:f:/g/${TOKEN}`, ROOT, ROOT],
  ])('reads %s', (text, url, siteUrl) => {
    expect(address(text)).toMatchObject({ url, siteUrl });
    expect(JSON.stringify(address(text))).not.toContain(TOKEN);
  });

  it.each(SHAREPOINT_DOMAINS)('accepts %s', (domain) => {
    expect(address(`https://contoso.${domain}/sites/hr`).host).toBe(`contoso.${domain}`);
  });

  it.each([
    [' ', /empty/],
    ['Human resources', /not a web address/],
    ['https://example.com/sites/hr', /not a SharePoint Online address/],
    ['https://contoso.sharepoint.com.example.com/sites/hr', /not a SharePoint Online address/],
    ['https://contoso.sharepoint.com@example.com/', /not a SharePoint Online address/],
    ['https://a.b.sharepoint.com', /not a SharePoint Online address/],
    ['https://sharepoint.com', /not a SharePoint Online address/],
    ['https://contoso.shаrepoint.com', /not a SharePoint Online address/],
    ['https://127.0.0.1:8443/sites/hr', /not a SharePoint Online address/],
    ['ftp://contoso.sharepoint.com', /https/],
    [`https://ann:${TOKEN}@contoso.sharepoint.com`, /user name/],
    [`${ROOT}:8443/sites/hr`, /port/],
    ['https://contoso-admin.sharepoint.com', /admin centre/],
    [`${ROOT}/sites/`, /name of the site is missing/],
    [`${ROOT}/sites/_layouts/15/start.aspx`, /name of the site is missing/],
    [`${ROOT}/sites/hum…`, /cut short/],
    [`${ROOT}/sites/hr%3Fa=1`, /stray characters/],
    [`${HR}, Human resources`, /other text/],
    [`${HR} ${ROOT}/sites/it`, /more than one/],
    [`${MY}/:w:/p/ann/${TOKEN}`, /sharing link/],
    [`${HR}/${'a'.repeat(9000)}`, /too long/],
  ])('refuses case %#', (text, problem) => {
    const parsed = parseSiteAddress(text);
    expect(parsed).toEqual({ ok: false, problem: expect.stringMatching(problem) });
    expect(JSON.stringify(parsed)).not.toContain(TOKEN);
  });

  it('never yields an address that leads to another host', () => {
    const piece = fc.constantFrom(...'/\\@:.?#% ', 'https://', 'contoso.sharepoint.com', 'example.com', 'sites', '%2f');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        const parsed = parseSiteAddress(ROOT + pieces.join(''));
        if (parsed.ok) expect(new URL(parsed.address.siteUrl).origin).toBe(ROOT);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('siteOf', () => {
  const known = new Map([ROOT, `${ROOT}/sites/HR`, `${ROOT}/search`].map((url) => [url.toLowerCase(), url]));

  it.each([
    [`${ROOT}/SITES/hr/Lists/Tasks`, `${ROOT}/sites/HR`],
    [`${ROOT}/search/Pages/results.aspx`, `${ROOT}/search`],
    [`${ROOT}/SitePages/Home.aspx`, ROOT],
    [`${ROOT}/sites/hr-archive/Docs`, `${ROOT}/sites/hr-archive`],
    ['https://other.sharepoint.com/a', 'https://other.sharepoint.com'],
  ])('%s lies in %s', (text, site) => {
    expect(siteOf(address(text), known)).toBe(site);
  });
});

describe('withoutSecrets', () => {
  it.each([
    `https://contoso.sharepoint.con/:w:/s/hr/${TOKEN}`,
    `https://example.com/%3Aw%3A%2Fs%2Fhr%2F${TOKEN}`,
    `${ROOT}/_layouts/15/guestaccess.aspx?share=${TOKEN}`,
    `https://1drv.ms/w/s!${TOKEN}`,
    `ann:${TOKEN}@contoso.sharepoint.com`,
  ])('hides the secret in %s', (text) => {
    expect(withoutSecrets(text)).not.toContain(TOKEN);
  });
});
