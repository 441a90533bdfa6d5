import type { AppPurpose } from '../clients/permissions';

const MAX_PROVIDER_LENGTH = 70;

/** What the customer's administrators will see in their list of apps. */
export function appName(providerName: string, purpose: AppPurpose) {
  const by = providerName === 'Clearview' ? '' : ` by ${[...providerName].slice(0, MAX_PROVIDER_LENGTH).join('')}`;
  return `Clearview${by}${purpose === 'take_access' ? ' (take access)' : ''}`;
}
