import { randomUUID } from 'node:crypto';
import type { Database } from '@/db/connect';
import { type Config, config } from '../config';
import { pause } from '../pause';
import { CLOUDS } from './clouds';
import { Graph } from './graph';
import { tenantPace } from './pace/tenant-pace';
import { RemoteError } from './remote-error';
import { SharePoint } from './sharepoint/client';
import { type AppIdentity, Tokens } from './tokens';
import { Transport } from './transport';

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

interface Options {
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

/** The clients for one tenant, all through one transport. */
export function openMicrosoft(db: Database, connection: MicrosoftConnection, options: Options): Microsoft {
  const {
    signal,
    impatient,
    settings = config(),
    shareTokensAs = randomUUID(),
    whileWaiting = (wait) => wait,
  } = options;
  const timeoutSeconds = Math.min(settings.SCAN_HTTP_TIMEOUT_SEC, impatient ? IMPATIENT_SECONDS : Infinity);
  const graphOrigin = `https://${CLOUDS[connection.cloud].graph}`;
  const tokens = new Tokens(
    connection,
    `${shareTokensAs} ${connection.tenantId} ${connection.clientId}`,
    timeoutSeconds,
  );

  const wait = (ms: number) => whileWaiting(pause(ms, signal));
  const transport = new Transport({
    origins: new Set([graphOrigin, ...connection.sharePointHosts.map((host) => `https://${host}`)]),
    tokens,
    pace: tenantPace(db, connection.tenantId),
    signal,
    timeoutSeconds,
    maxRetries: Math.min(settings.SCAN_HTTP_MAX_RETRIES, impatient ? 1 : Infinity),
    retryDelaySeconds: settings.SCAN_RETRY_BASE_DELAY_SEC,
    waitForQuota(ms) {
      if (impatient && ms > IMPATIENT_SECONDS * 1000) {
        throw new RemoteError(
          'unavailable',
          `Microsoft is limiting this tenant. Try again in ${Math.ceil(ms / 1000)} seconds.`,
        );
      }
      return wait(ms);
    },
  });
  return {
    wait,
    tokens,
    graph: new Graph(graphOrigin, transport),
    sharepoint: new SharePoint(transport, connection.credential.kind),
  };
}
