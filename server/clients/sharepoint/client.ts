import { mapConcurrently, zip } from '@/server/collections';
import { jsonOf, nextLinkChecker, parseAnswer, type Reply } from '../http';
import { keepRemote, RemoteError, type WriteAnswer } from '../remote-error';
import type { AppCredential } from '../tokens';
import type { Transport } from '../transport';
import { packBatches, sendBatch } from './batch';
import { sharePointError } from './errors';
import { type Collection, costOf, type Read, toRequest } from './read';
import { costOfWrite, kindOfReply, toWriteRequest, type Write } from './write';

const BATCHES_AT_ONCE = 2;

export type Outcome<Value> = Value | RemoteError;

type Outcomes<Reads> = {
  -readonly [Index in keyof Reads]: Reads[Index] extends Read<infer Value> ? Outcome<Value> : never;
};

export function orThrow<Value>(outcome: Outcome<Value>): Value {
  if (outcome instanceof RemoteError) throw outcome;
  return outcome;
}

export function interpret<Value>(
  read: Read<Value>,
  reply: Reply,
  credentialKind: AppCredential['kind'],
): Outcome<Value> {
  if (reply.status !== 200) return sharePointError(reply, credentialKind);
  try {
    return parseAnswer('SharePoint', read.schema, jsonOf(reply.text));
  } catch (error) {
    return keepRemote(error);
  }
}

export class SharePoint {
  constructor(
    private readonly transport: Transport,
    private readonly credentialKind: AppCredential['kind'],
  ) {}

  async read<Value>(webUrl: string, read: Read<Value>, { shrinks = false } = {}): Promise<Value> {
    const reply = await this.transport.send({ costs: [costOf(read)], request: () => toRequest(webUrl, read), shrinks });
    return orThrow(interpret(read, reply, this.credentialKind));
  }

  /** Any number of reads in one web, batched. Each succeeds or fails by itself. */
  async readEach<const Reads extends readonly Read<unknown>[]>(webUrl: string, reads: Reads): Promise<Outcomes<Reads>> {
    const outcomes = await mapConcurrently(packBatches(reads), BATCHES_AT_ONCE, async (batch) =>
      zip(batch, await sendBatch(this.transport, webUrl, batch)).map(([read, reply]) =>
        reply instanceof RemoteError ? reply : interpret(read, reply, this.credentialKind),
      ),
    );
    return outcomes.flat() as Outcomes<Reads>;
  }

  /** Comes before `writeOnce`. False if it had to wait, and must be asked again. */
  takeTurn(write: Write) {
    return this.transport.takeTurn(costOfWrite(write));
  }

  /** Never repeats the request: one that got no clear answer may have been carried out. */
  async writeOnce(webUrl: string, write: Write): Promise<WriteAnswer> {
    const reply = await this.transport.sendOnce(toWriteRequest(webUrl, write), costOfWrite(write)).catch(keepRemote);
    if (reply instanceof RemoteError) return { kind: reply.passing ? 'unknown' : 'refused', message: reply.message };
    const kind = kindOfReply(reply);
    if (kind === 'accepted') return { kind };
    if (kind === 'throttled') return { kind, message: `SharePoint throttled the write (${reply.status}).` };
    if (kind === 'unknown') return { kind, message: `SharePoint failed during the write (${reply.status}).` };
    const hint = reply.status === 403 ? 'The site may be read-only. ' : '';
    return { kind, message: hint + sharePointError(reply, this.credentialKind).message };
  }

  /** The items of a first page, and of all the pages after it. */
  async withLaterPages<Item>(
    webUrl: string,
    read: Read<Collection<Item>>,
    first: Outcome<Collection<Item>>,
  ): Promise<Item[]> {
    const checked = nextLinkChecker(new URL(webUrl).origin);
    const pages = [orThrow(first)];
    for (let link = pages[0]?.nextLink; link; link = pages.at(-1)?.nextLink) {
      pages.push(await this.read(webUrl, { ...read, path: checked(link) }));
    }
    return pages.flatMap((page) => page.items);
  }
}
