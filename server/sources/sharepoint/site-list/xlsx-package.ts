import { posix } from 'node:path';
import { createInflateRaw } from 'node:zlib';
import { BufferReader, RemoteZipReader } from '@cj-tech-master/excelts/archive';
import { SaxParser } from '@cj-tech-master/excelts/xml';
import { tooLargeUnpacked, unreadable } from './refusals';

/** Room for the most rows that a list may have, in a table as wide as the admin centre's export. */
const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;

const STORED = 0;

type Attributes = Record<string, string | undefined>;

/** Element and attribute names come without their prefix, which differs between the programs that write workbooks. */
export type XmlVisitor = {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
};

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The XML parts of an .xlsx file, read as streams: a loaded workbook takes gigabytes at our row limit. */
export class XlsxPackage {
  private constructor(private readonly zip: RemoteZipReader) {}

  static async open(file: Uint8Array): Promise<XlsxPackage> {
    const zip = await RemoteZipReader.fromReader(new BufferReader(file));
    // Unpacking stops at an entry's declared size, so understating it gains nothing.
    const unpacked = zip.getEntries().reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (unpacked > MAX_UNPACKED_BYTES) throw tooLargeUnpacked(MAX_UNPACKED_BYTES);
    if (zip.hasEntry('xl/workbook.xml')) return new XlsxPackage(zip);
    if (zip.hasEntry('xl/workbook.bin')) throw unreadable('a binary Excel workbook (.xlsb)');
    if (zip.hasEntry('word/document.xml')) throw unreadable('a Word document');
    throw unreadable(zip.hasEntry('content.xml') ? 'an OpenDocument file (.ods)' : 'a zip archive');
  }

  has(path: string): boolean {
    return this.zip.hasEntry(path);
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const parser = new SaxParser({ position: false, invalidCharHandling: 'skip' });
    parser.on('opentag', ({ name, attributes }) => {
      for (const key in attributes) if (key.includes(':')) attributes[localName(key)] = attributes[key] ?? '';
      visitor.open(localName(name), attributes);
    });
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('closetag', ({ name }) => visitor.close?.(localName(name)));

    const decoder = new TextDecoder();
    for await (const chunk of this.unpack(path)) parser.write(decoder.decode(chunk, { stream: true }));
    parser.close();
  }

  /** What a part refers to, by id: the path of another part, or the address of a hyperlink. */
  async relationships(path: string): Promise<Map<string, string>> {
    const folder = posix.dirname(path);
    const listing = `${folder}/_rels/${posix.basename(path)}.rels`;
    const targets = new Map<string, string>();
    if (!this.has(listing)) return targets;
    await this.visit(listing, {
      open(_name, { Id, Target, TargetMode }) {
        if (!Id || !Target) return;
        targets.set(Id, TargetMode === 'External' ? Target : posix.resolve('/', folder, Target).slice(1));
      },
    });
    return targets;
  }

  /** The zip reader's own `extractToStream` can hang when its consumer throws, as ours does at a limit. */
  private async *unpack(path: string): AsyncGenerator<Uint8Array> {
    const entry = this.zip.getEntry(path);
    const packed = await this.zip.getRawCompressedData(path);
    if (!entry || !packed) throw new Error(`The workbook has no part ${path}.`);
    let size = 0;
    for await (const chunk of entry.compressionMethod === STORED ? [packed] : createInflateRaw().end(packed)) {
      size += chunk.length;
      if (size > entry.uncompressedSize) throw new Error(`${path} is larger than the workbook says.`);
      yield chunk;
    }
  }
}
