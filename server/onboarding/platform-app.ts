import { CLOUDS, type Cloud } from '../clients/clouds';
import { type Config, config } from '../config';

export const PLATFORM_SETTINGS = [
  'ONBOARDING_CLIENT_ID',
  'ONBOARDING_CLIENT_SECRET',
  'ONBOARDING_REDIRECT_URI',
] as const;

/** The provider's multi-tenant app, if there is one that tenants of this cloud can sign in to. */
export function platformAppFor(cloud: Cloud, settings: Config = config()) {
  const {
    ONBOARDING_CLIENT_ID: clientId,
    ONBOARDING_CLIENT_SECRET: clientSecret,
    ONBOARDING_REDIRECT_URI: redirectUri,
  } = settings;
  const reachable = CLOUDS[cloud].login === CLOUDS[settings.ONBOARDING_CLOUD].login;
  return clientId && clientSecret && redirectUri && reachable ? { clientId, clientSecret, redirectUri } : undefined;
}

/** Graph's delegated permissions, and only those that this link's work needs. */
export function signInScopes({ purpose, selected_sites }: { purpose: string; selected_sites: string[] | null }) {
  if (purpose === 'disconnect') return ['Application.ReadWrite.All'];
  return [
    'Application.ReadWrite.All',
    'AppRoleAssignment.ReadWrite.All',
    ...(selected_sites ? ['Sites.FullControl.All'] : []),
  ];
}
