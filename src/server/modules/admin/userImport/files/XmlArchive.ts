import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';

import { SaxesParser } from 'saxes';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';

import { tooLarge } from '@server/platform/errors/HttpError';

const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;
const MAX_PARTS = 10_000;
const CHUNK_BYTES = 64 * 1024;

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their namespace prefix. */
export interface XmlVisitor {
  open?: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** A zip file of XML parts, which are inflated off the main thread and parsed a piece at a time. */
export class XmlArchive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<XmlArchive> {
    const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, {
      lazyEntries: false,
    });
    const parts = new Map<string, Entry>();
    let unpackedBytes = 0;

    if (zip.entryCount > MAX_PARTS) {
      zip.on('error', () => undefined).close();
      throw new Error('The archive has too many parts.');
    }

    await new Promise((resolve, reject) => {
      zip
        .on('end', resolve)
        .on('error', reject)
        .on('entry', (entry: Entry) => {
          parts.set(entry.fileName.toLowerCase(), entry);
          unpackedBytes += entry.uncompressedSize;
        });
    });

    // yauzl fails a part that is larger than it claims, so this guards against zip bombs.
    if (unpackedBytes > MAX_UNPACKED_BYTES) {
      throw tooLarge('An unpacked workbook', MAX_UNPACKED_BYTES);
    }

    return new XmlArchive(zip, parts);
  }

  /** Each part is read only once, however often a crafted workbook refers to it. */
  async read(path: string, { open, text, close }: XmlVisitor): Promise<void> {
    const entry = this.parts.get(path.toLowerCase());
    const parser = new SaxesParser({ position: false, xmlns: false });
    const decoder = new TextDecoder();

    if (!entry) {
      throw new Error(`There is no part ${path}.`);
    }

    this.parts.delete(path.toLowerCase());
    parser.on('opentag', ({ name, attributes }) => open?.(withoutPrefix(name), attributes));
    parser.on('text', (content) => text?.(content));
    parser.on('cdata', (content) => text?.(content));
    parser.on('closetag', ({ name }) => close?.(withoutPrefix(name)));

    const stream = await promisify<Entry, Readable>(this.zip.openReadStream.bind(this.zip))(entry);

    for await (const bytes of stream as AsyncIterable<Buffer>) {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
        await setImmediate();
      }
    }

    parser.close();
  }
}
