import { randomSecret } from '@/server/secrets/random-secret';
import type { ControlClient } from '@/simulator/control-client';

const CLIENT_ID = 'c1ea2f1e-0b0a-4d0e-8a00-000000000001';

/** The demo's platform app. Real settings must not reach the simulator, so these replace any that were given. */
export const demoPlatformSettings = (url: string) => ({
  ONBOARDING_CLIENT_ID: CLIENT_ID,
  ONBOARDING_CLIENT_SECRET: randomSecret(),
  ONBOARDING_REDIRECT_URI: `${url}/api/onboarding/microsoft/callback`,
  ONBOARDING_CLOUD: 'commercial',
});

export function registerPlatformApp(
  simulator: ControlClient,
  env: Record<string, string | undefined>,
  homeTenantId: string,
) {
  return simulator.putWebApp(CLIENT_ID, {
    displayName: 'Lighthouse IT onboarding',
    secret: String(env.ONBOARDING_CLIENT_SECRET),
    redirectUris: [String(env.ONBOARDING_REDIRECT_URI)],
    homeTenantId,
    multiTenant: true,
  });
}
