import type { Brand, Logo } from './brand';

export const dataUrlOf = ({ contentType, bytes }: Logo) =>
  `data:${contentType};base64,${Buffer.from(bytes).toString('base64')}`;

export const describeLogo = (logo: Logo | null) =>
  logo && { content_type: logo.contentType, width: logo.width, height: logo.height, data_url: dataUrlOf(logo) };

export const brandTexts = ({ companyName, colour, phone, email, website, footerText }: Brand) => ({
  company_name: companyName,
  colour,
  phone,
  email,
  website,
  footer_text: footerText,
});

export const describeBrand = (brand: Brand) => ({ ...brandTexts(brand), logo: describeLogo(brand.logo) });
