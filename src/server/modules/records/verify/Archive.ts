import { crc32 } from 'node:zlib';

import { openPromise, type Entry, type ZipFile } from 'yauzl';

import { paths, recordLimits } from '../format';
import { RecordError } from './RecordError';

/** The attachments, the other files, and room for the folders that a zip tool lists. */
const MAX_FILES = recordLimits.attachments + 100;
const MAX_PATH_LENGTH = 1024;

const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** Reads a zip file's members as streams. Their order, compression and dates mean nothing. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly members: Map<string, Entry>,
  ) {}

  static async open(file: string): Promise<Archive> {
    let zip: ZipFile | undefined;

    try {
      zip = await openPromise(file, { autoClose: false });

      return new Archive(zip, withoutCommonFolder(await listMembers(zip)));
    } catch (error) {
      zip?.close();
      if (!zip && /\.pdf$/i.test(file)) {
        throw new RecordError(file, 'a PDF alone cannot be verified. Use "Full record (ZIP)".');
      }

      throw toRecordError(file, 'it cannot be read as a zip file', error);
    }
  }

  get paths(): string[] {
    return [...this.members.keys()];
  }

  sizeOf(path: string): number {
    return this.find(path).uncompressedSize;
  }

  /** The library stops at the stated size, so a member cannot inflate beyond it. */
  async *read(path: string): AsyncGenerator<Buffer> {
    const entry = this.find(path);
    let crc = 0;

    try {
      // Tools that read from the start go by this name, and would show the bytes as another file.
      if (!(await this.zip.readLocalFileHeaderPromise(entry)).fileName.equals(entry.fileNameRaw)) {
        throw new RecordError(path, 'the archive gives it two names.');
      }

      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        crc = crc32(chunk as Buffer, crc);
        yield chunk as Buffer;
      }
    } catch (error) {
      throw toRecordError(path, 'it cannot be unpacked', error);
    }

    if (crc !== entry.crc32) {
      throw new RecordError(path, 'it has been changed or damaged.');
    }
  }

  async readWhole(path: string, maxBytes: number): Promise<Buffer> {
    const chunks = [];

    if (this.sizeOf(path) > maxBytes) {
      throw new RecordError(path, `it has more than ${maxBytes} bytes.`);
    }

    for await (const chunk of this.read(path)) {
      chunks.push(chunk);
    }

    return Buffer.concat(chunks);
  }

  close(): void {
    this.zip.close();
  }

  private find(path: string): Entry {
    const entry = this.members.get(path);

    if (!entry) {
      throw new RecordError(path, 'it is missing.');
    }

    return entry;
  }
}

async function listMembers(zip: ZipFile): Promise<Map<string, Entry>> {
  const members = new Map<string, Entry>();
  let packedBytes = 0;

  if (zip.entryCount > MAX_FILES) {
    throw new Error(`it has more than ${MAX_FILES} members`);
  }

  for await (const entry of zip.eachEntry()) {
    const path = entry.fileName.replace(/^\.\//, '');
    const headerBytes = entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;

    packedBytes += entry.compressedSize;

    if (headerBytes > 4 * MAX_PATH_LENGTH || path.length > MAX_PATH_LENGTH) {
      throw new Error('the name or header of a member is too long');
    }

    // Members that share their bytes would let a small archive take any time to read.
    if (packedBytes > zip.fileSize) {
      throw new Error('its members overlap');
    }

    if (members.has(path)) {
      throw new RecordError(path, 'it is in the archive twice.');
    }

    if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK) {
      throw new RecordError(path, 'it is a link, not a file.');
    }

    if (!entry.fileName.endsWith('/') || entry.uncompressedSize > 0) {
      members.set(path, entry);
    }
  }

  return members;
}

/** Packing the unpacked folder itself puts its name before every path. */
function withoutCommonFolder(members: Map<string, Entry>): Map<string, Entry> {
  const [manifest = paths.manifest] = [...members.keys()]
    .filter((path) => `/${path}`.endsWith(`/${paths.manifest}`))
    .sort((one, other) => one.length - other.length);

  const folder = manifest.slice(0, -paths.manifest.length);
  const stray = [...members.keys()].find((path) => !path.startsWith(folder));

  if (stray !== undefined) {
    throw new RecordError(stray, `it is outside the record's folder, ${folder}.`);
  }

  return new Map([...members].map(([path, entry]) => [path.slice(folder.length), entry]));
}

function toRecordError(location: string, problem: string, error: unknown): RecordError {
  return error instanceof RecordError
    ? error
    : new RecordError(location, `${problem} (${(error as Error).message}).`);
}
