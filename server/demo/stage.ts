export interface SampleFile {
  tenantId: string;
  domain: string;
  name: string;
  sites?: { path: string }[];
  behaviour?: object;
}

interface SampleApp {
  certificate: string;
  roles: { graph: string[]; sharepoint: string[] };
  sites: Record<string, 'fullcontrol'>;
}

/** The little that seeding needs of the simulator, so that this folder does not import it. */
export interface Stage<File extends SampleFile> {
  samples: { file: File; clientId: string }[];
  /** The samples' past, oldest first and ending with today. A moment holds the tenants that changed. */
  history: { at: Date; files: File[] }[];
  /** Tenants to try onboarding on. The first gets a link, the second is left alone, the third shares selected sites. */
  unconnected: File[];
  simulator: {
    putTenant(file: File): Promise<void>;
    tenant(tenantId: string): Promise<File>;
    putApp(tenantId: string, clientId: string, app: SampleApp): Promise<void>;
  };
  /** The next mail is accepted, and its answer never arrives. */
  loseNextMailAnswer(): Promise<unknown>;
  /** Runs a worker in this process for as long as `use` takes. */
  withWorker(use: () => Promise<void>): Promise<void>;
}
