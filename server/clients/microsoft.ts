import { randomUUID } from 'node:crypto';
import type { Database } from '@/db/connect';
import { type Config, config } from '../config';
import { pause } from '../pause';
import { CLOUDS } from './clouds';
import type { TenantAddress } from './entra';
import { Graph } from './graph';
import { tenantPace } from './pace/tenant-pace';
import { RemoteError } from './remote-error';
import { SharePoint } from './sharepoint/client';
import { type AppIdentity, Tokens } from './tokens';
import { Transport, type TransportOptions } from './transport';

export interface MicrosoftConnection extends AppIdentity {
  /** Hosts that Graph has named for this tenant. No other SharePoint host is called. */
  sharePointHosts: string[];
}

export interface Microsoft {
  tokens: Tokens;
  graph: Graph;
  sharepoint: SharePoint;
  /** A wait that is Microsoft's doing, and so does not count against a time limit. */
  wait(ms: number): Promise<void>;
}

export interface MicrosoftOptions {
  signal: AbortSignal;
  settings?: Config;
  /** See `Tokens`. Default: tokens of its own. */
  shareTokensAs?: string;
  /** Told of each wait for the quota. */
  whileWaiting?(wait: Promise<void>): Promise<void>;
  /** For a caller with a person waiting: short time-outs, one retry, and no long waits. */
  impatient?: boolean;
}

const IMPATIENT_SECONDS = 10;

export const graphOriginOf = ({ cloud }: TenantAddress) => `https://${CLOUDS[cloud].graph}`;

const timeoutOf = ({ settings = config(), impatient }: MicrosoftOptions) =>
  Math.min(settings.SCAN_HTTP_TIMEOUT_SEC, impatient ? IMPATIENT_SECONDS : Infinity);

const waitIn = ({ signal, whileWaiting = (wait) => wait }: MicrosoftOptions, ms: number) =>
  whileWaiting(pause(ms, signal));

/** The clients for one tenant's app, all through one transport. */
export function openMicrosoft(db: Database, connection: MicrosoftConnection, options: MicrosoftOptions): Microsoft {
  const { tenantId, clientId, sharePointHosts, credential } = connection;
  const tokens = new Tokens(
    connection,
    `${options.shareTokensAs ?? randomUUID()} ${tenantId} ${clientId}`,
    timeoutOf(options),
  );
  const transport = openTransport(db, connection, sharePointHosts, tokens, options);
  return {
    tokens,
    graph: new Graph(graphOriginOf(connection), transport),
    sharepoint: new SharePoint(transport, credential.kind),
    wait: (ms) => waitIn(options, ms),
  };
}

/** Graph, in the name of an administrator who has signed in. */
export function openGraphAs(
  db: Database,
  tenant: TenantAddress,
  accessToken: string,
  options: MicrosoftOptions,
): Graph {
  const tokens = { lease: async () => ({ accessToken, firstUse: true, discard() {} }) };
  return new Graph(graphOriginOf(tenant), openTransport(db, tenant, [], tokens, options));
}

function openTransport(
  db: Database,
  tenant: TenantAddress,
  hosts: string[],
  tokens: TransportOptions['tokens'],
  options: MicrosoftOptions,
) {
  const { signal, impatient, settings = config() } = options;
  return new Transport({
    origins: new Set([graphOriginOf(tenant), ...hosts.map((host) => `https://${host}`)]),
    tokens,
    pace: tenantPace(db, tenant.tenantId),
    signal,
    timeoutSeconds: timeoutOf(options),
    maxRetries: Math.min(settings.SCAN_HTTP_MAX_RETRIES, impatient ? 1 : Infinity),
    retryDelaySeconds: settings.SCAN_RETRY_BASE_DELAY_SEC,
    waitForQuota(ms) {
      if (impatient && ms > IMPATIENT_SECONDS * 1000) {
        throw new RemoteError(
          'unavailable',
          `Microsoft is limiting this tenant. Try again in ${Math.ceil(ms / 1000)} seconds.`,
        );
      }
      return waitIn(options, ms);
    },
  });
}
