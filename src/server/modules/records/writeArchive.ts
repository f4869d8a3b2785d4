import { Readable } from 'node:stream';

import { ZipFile } from 'yazl';

import { listPublicKeys } from '@server/modules/requests';
import type { Context } from '@server/platform/context';
import { Checksum } from '@server/platform/storage/Checksum';

import { paths, RECORD_FORMAT, type ListedFile, type Manifest } from './format';
import type { RequestRecord } from './readRecord';

type Bytes = AsyncIterable<Buffer>;

/** Each part is read only as fast as the client downloads it, so the manifest comes last. */
export async function writeArchive(
  { db, storage }: Context,
  record: RequestRecord,
  pdf: Bytes,
): Promise<Readable> {
  const keys = await listPublicKeys(db);
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const files: ListedFile[] = [];
  let source: Readable | undefined;
  let manifest = Buffer.alloc(0);

  /** A part that comes with its size is stored as it is, and can be larger than 4 GiB. */
  function add(path: string, read: () => Bytes | Buffer[], size?: number): void {
    const options = { mtime: new Date(record.exportedAt), size, compress: size === undefined };

    zip.addReadStreamLazy(path, options, (give) => {
      if (!output.destroyed) {
        source = Readable.from(read(), { objectMode: false });
        source.on('error', (error) => output.destroy(error));
        give(null, source);
      }
    });
  }

  async function* listed(path: string, bytes: Bytes): Bytes {
    const checksum = new Checksum();

    yield* checksum.watch(bytes);
    files.push({ path, size: checksum.size, sha256: checksum.toHex() });
  }

  async function* readLines(): Bytes {
    for await (const { entry, signature } of record.readEntries()) {
      yield Buffer.from(`{"entry":${entry},"signature":"${signature}"}\n`);
    }
  }

  // The manifest takes the digest from the chain, so bytes that have changed in storage fail.
  async function* readAttachment(fileId: string, file: ListedFile): Bytes {
    yield* await storage.read(fileId);
    files.push(file);
  }

  function writeManifest(): Buffer[] {
    const contents: Manifest = {
      format: RECORD_FORMAT,
      request: record.id,
      exportedAt: new Date(record.exportedAt).toISOString(),
      entries: record.head.position,
      head: record.head.hash,
      key: record.key.fingerprint,
      keys: keys.map(({ createdAt, ...key }) => key),
      files,
    };

    manifest = Buffer.from(`${JSON.stringify(contents, null, 2)}\n`);

    return [manifest];
  }

  zip.on('error', (error: Error) => output.destroy(error));
  output.on('close', () => source?.destroy());

  add(paths.pdf, () => listed(paths.pdf, pdf));
  add(paths.chain, () => listed(paths.chain, readLines()));

  for (const { fileId, ...file } of record.attachments.values()) {
    add(file.path, () => readAttachment(fileId, file), file.size);
  }

  add(paths.manifest, writeManifest);
  add(paths.signature, () => [Buffer.from(record.key.sign(manifest), 'base64')]);
  zip.end();

  return output;
}
