import type { Context } from '../access/use-case';
import { setCustomerLogo } from '../branding/logos/customer-logo';
import { setProviderLogo } from '../branding/logos/provider-logo';
import { updateBranding } from '../branding/update-branding';
import { CUSTOMER_LOGOS, PROVIDER_LOGO } from './sample-logos';

const upload = (svg: string) => new File([svg], 'logo.svg');

export async function brandSampleProvider(context: Context) {
  await updateBranding(context, {
    colour: '#12486b',
    phone: '+31 20 555 0142',
    email: 'servicedesk@lighthouse.example',
    website: 'www.lighthouse.example',
    footer_text: 'Lighthouse IT B.V. · Havenkade 12, Amsterdam',
  });
  await setProviderLogo(context, { file: upload(PROVIDER_LOGO) });
}

export async function brandSampleCustomer(context: Context, id: string, name: string) {
  const svg = CUSTOMER_LOGOS[name];
  if (svg) await setCustomerLogo(context, { id, file: upload(svg) });
}
