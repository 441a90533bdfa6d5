import {
  AuthError,
  ConfidentialClientApplication,
  type INetworkModule,
  type NetworkRequestOptions,
  type NodeAuthOptions,
} from '@azure/msal-node';
import { z } from 'zod';
import { CLOUD_NAMES, CLOUDS, type Cloud } from './clouds';
import { explainEntraError } from './entra-errors';
import { exchange, jsonOf, parseAnswer } from './http';
import { RemoteError } from './remote-error';

export interface TenantAddress {
  cloud: Cloud;
  tenantId: string;
}

export const authorityOf = ({ cloud, tenantId }: TenantAddress) => `https://${CLOUDS[cloud].login}/${tenantId}`;

/** Lends an msal client that is thrown away afterwards, and with it whatever it has cached. */
export async function withEntra<Result>(
  tenant: TenantAddress,
  auth: Omit<NodeAuthOptions, 'authority'>,
  timeoutSeconds: number,
  use: (client: ConfidentialClientApplication) => Promise<Result>,
): Promise<Result> {
  const network = new EntraNetwork(timeoutSeconds);
  const client = new ConfidentialClientApplication({
    auth: { ...auth, authority: authorityOf(tenant) },
    system: { networkClient: network },
  });
  try {
    return await use(client);
  } catch (error) {
    throw (
      network.failure ?? (error instanceof AuthError ? explainEntraError(error.errorMessage || error.errorCode) : error)
    );
  }
}

const metadataSchema = z.object({ issuer: z.url(), msgraph_host: z.string().nullish() });
const refusalSchema = z.object({ error_description: z.string() });

/** The id of the tenant that has this domain or id, if it is in this cloud. Entra tells this to anyone. */
export async function lookUpTenant(cloud: Cloud, domainOrId: string, timeoutSeconds: number): Promise<string> {
  const url = `${authorityOf({ cloud, tenantId: encodeURIComponent(domainOrId) })}/v2.0/.well-known/openid-configuration`;
  const reply = await exchange({ url, method: 'GET', headers: { accept: 'application/json' } }, timeoutSeconds);
  const body = jsonOf(reply.text);
  const refusal = refusalSchema.safeParse(body).data;
  if (refusal) throw explainEntraError(refusal.error_description);

  const { issuer, msgraph_host } = parseAnswer('Entra', metadataSchema, body);
  const actual = CLOUD_NAMES.find((name) => CLOUDS[name].graph === msgraph_host);
  if (actual && msgraph_host !== CLOUDS[cloud].graph) {
    throw new RemoteError(
      'credentials',
      `This tenant is in Microsoft's ${CLOUDS[actual].name} cloud, not ${CLOUDS[cloud].name}. Choose that cloud.`,
      { code: 'wrong_cloud' },
    );
  }
  return parseAnswer('Entra', z.guid(), new URL(issuer).pathname.split('/')[1]).toLowerCase();
}

/** Gives msal our time-out and our refusal to follow redirects. */
class EntraNetwork implements INetworkModule {
  /** Kept here because msal replaces what is thrown with a general error. */
  failure?: unknown;

  constructor(private readonly timeoutSeconds: number) {}

  sendGetRequestAsync<Body>(url: string, options?: NetworkRequestOptions) {
    return this.send<Body>('GET', url, options);
  }

  sendPostRequestAsync<Body>(url: string, options?: NetworkRequestOptions) {
    return this.send<Body>('POST', url, options);
  }

  private async send<Body>(method: string, url: string, { headers = {}, body }: NetworkRequestOptions = {}) {
    try {
      const reply = await exchange({ url, method, headers, body }, this.timeoutSeconds);
      const json = jsonOf(reply.text);
      if (json === undefined || reply.status === 429 || reply.status >= 500) {
        throw new RemoteError('unavailable', `Entra is not available (${reply.status}). Try again shortly.`);
      }
      return { status: reply.status, headers: Object.fromEntries(reply.headers), body: json as Body };
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }
}
