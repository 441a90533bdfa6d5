import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { CLOUD_NAMES } from '../clients/clouds';
import { config } from '../config';
import { cloud } from '../tenants/schemas';
import { PLATFORM_SETTINGS, platformAppFor } from './platform-app';

export const getOnboardingStatus = defineUseCase({
  access: 'viewer',
  input: z.strictObject({}),
  output: z.object({
    route: z.enum(['automated', 'guided']).meta({ description: 'The guided route is always on offer as well.' }),
    automated_clouds: z.array(cloud),
    missing_settings: z.array(z.string()),
  }),
  async run() {
    const automated_clouds = CLOUD_NAMES.filter((name) => platformAppFor(name));
    return {
      route: automated_clouds.length > 0 ? ('automated' as const) : ('guided' as const),
      automated_clouds,
      missing_settings: PLATFORM_SETTINGS.filter((name) => !config()[name]),
    };
  },
});
