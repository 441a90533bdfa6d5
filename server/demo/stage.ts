export interface SampleFile {
  tenantId: string;
  domain: string;
  name: string;
  sites?: { path: string }[];
}

interface SampleApp {
  certificate: string;
  roles: { graph: string[]; sharepoint: string[] };
  sites: Record<string, 'fullcontrol'>;
}

/** The little that seeding needs of the simulator, so that this folder does not import it. */
export interface Stage<File extends SampleFile> {
  samples: { file: File; clientId: string }[];
  /** Tenants to try onboarding on. The first gets a link, the second is left alone, the third shares selected sites. */
  unconnected: File[];
  simulator: {
    putTenant(file: File): Promise<void>;
    putApp(tenantId: string, clientId: string, app: SampleApp): Promise<void>;
  };
}
