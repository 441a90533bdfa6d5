/** How to reach the provider. Safe to import in the browser. */

/** A website is kept as it was typed, which is often without its scheme. */
export const websiteUrl = (website: string) =>
  !website || /^https?:\/\//i.test(website) ? website : `https://${website}`;

export const websiteLabel = (website: string) => website.replace(/^https?:\/\/|\/$/gi, '');

/** The (0) in +31 (0)20 is not dialled from abroad, and an extension cannot be part of the link. */
export const diallable = (phone: string) =>
  phone.replace(/^(\+[\d\s]+)\(0\)/, '$1').replace(/[\p{L},/].*|[^\d+]/gu, '');

export const contactsOf = ({ phone, email, website }: Record<'phone' | 'email' | 'website', string>) =>
  [
    { label: phone, url: `tel:${diallable(phone)}` },
    { label: email, url: `mailto:${email}` },
    { label: websiteLabel(website), url: websiteUrl(website) },
  ].filter(({ label }) => label);
