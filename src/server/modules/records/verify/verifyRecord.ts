import { createHash } from 'node:crypto';

import { manifestSchema, paths, recordLimits, type ListedFile, type Manifest } from '../format';
import { Archive } from './Archive';
import { describeEntry, type VerifiedRecord } from './describeRecord';
import { parseAt, RecordError } from './RecordError';
import { SiteKeys } from './SiteKeys';
import { verifyChain } from './verifyChain';

const SIGNATURE_BYTES = 64;

/** The most that is kept about the entries. A longer account is cut, and says so. */
const MAX_REPORT_LENGTH = 16 * 1024 * 1024;

export interface Expectations {
  /** The fingerprint of the key that signed the record, or of one that it has replaced. */
  key?: string;
  /** The hash of an entry that the chain must have, as from a decision's mail. */
  head?: string;
}

/** Needs nothing but the file. Throws a `RecordError` unless the record is intact. */
export async function verifyRecord(
  file: string,
  expected: Expectations = {},
): Promise<VerifiedRecord> {
  const archive = await Archive.open(file);

  try {
    const { manifest, keys } = await readManifest(archive);
    const lineage = keys.lineageOf(manifest.key);

    if (expected.key !== undefined && !lineage.has(expected.key)) {
      throw new RecordError(
        paths.signature,
        `the record is signed by the key ${manifest.key}, not by ${expected.key} or a successor.`,
      );
    }

    checkMembers(archive, manifest);

    const { usedKeys, ...story } = await checkChain(archive, manifest, keys, expected.head);

    for (const listed of manifest.files) {
      await checkFile(archive, listed);
    }

    return {
      ...story,
      manifest,
      expected,
      formerKeys: [...lineage].slice(1),
      unrelatedKeys: [...usedKeys].filter((key) => !lineage.has(key)),
    };
  } finally {
    archive.close();
  }
}

async function readManifest(archive: Archive): Promise<{ manifest: Manifest; keys: SiteKeys }> {
  const bytes = await archive.readWhole(paths.manifest, recordLimits.manifestBytes);
  const signature = await archive.readWhole(paths.signature, SIGNATURE_BYTES);
  const manifest = parseAt(paths.manifest, manifestSchema, bytes.toString());
  const keys = new SiteKeys(manifest.keys);

  if (!keys.hasSigned(manifest.key, bytes, signature)) {
    throw new RecordError(paths.manifest, `it or ${paths.signature} has been changed.`);
  }

  if (manifest.entries > recordLimits.entries) {
    throw new RecordError(paths.manifest, `it has more than ${recordLimits.entries} entries.`);
  }

  return { manifest, keys };
}

function checkMembers(archive: Archive, { files }: Manifest): void {
  const listed = new Set(files.map(({ path }) => path));

  if (listed.size < files.length || !listed.has(paths.pdf) || !listed.has(paths.chain)) {
    throw new RecordError(paths.manifest, 'it must list the PDF, the chain and each file once.');
  }

  // Throws for one that is missing.
  listed.forEach((path) => archive.sizeOf(path));

  for (const path of archive.paths) {
    if (!listed.has(path) && path !== paths.manifest && path !== paths.signature) {
      throw new RecordError(path, 'it has been added.');
    }
  }
}

async function checkChain(
  archive: Archive,
  manifest: Manifest,
  keys: SiteKeys,
  expectedHead: string | undefined,
): Promise<
  Pick<VerifiedRecord, 'last' | 'content' | 'lines' | 'headPosition'> & { usedKeys: Set<string> }
> {
  const idOf = ({ size, sha256 }: Omit<ListedFile, 'path'>): string => `${sha256} ${size}`;
  const files = manifest.files.filter(({ path }) => path !== paths.pdf && path !== paths.chain);
  const present = new Set(files.map(idOf));
  const [named, usedKeys] = [new Set<string>(), new Set<string>()];
  const lines: string[] = [];
  let last: VerifiedRecord['last'] | undefined;
  let content: VerifiedRecord['content'] | undefined;
  let headPosition: number | undefined;
  let length = 0;

  for await (const verified of verifyChain(archive.read(paths.chain), manifest, keys)) {
    const { entry, hash } = verified;

    for (const attachment of entry.content?.attachments ?? []) {
      if (!present.has(idOf(attachment))) {
        throw new RecordError(
          `${paths.chain}, entry ${entry.position}`,
          `its attachment ${attachment.name} is missing.`,
        );
      }

      named.add(idOf(attachment));
    }

    if (length < MAX_REPORT_LENGTH) {
      const line = describeEntry(verified);

      length += line.length;
      lines.push(line);
    }

    usedKeys.add(entry.key);
    [last, content] = [entry, entry.content ?? content];
    headPosition = hash === expectedHead ? entry.position : headPosition;
  }

  const stray = files.find((file) => !named.has(idOf(file)));

  if (stray) {
    throw new RecordError(stray.path, 'no entry of the chain names it.');
  }

  if (!last || !content) {
    throw new RecordError(paths.chain, 'it has no filing.');
  }

  if (expectedHead !== undefined && headPosition === undefined) {
    throw new RecordError(
      paths.chain,
      `no entry has the hash ${expectedHead}. The history has been rewritten, or the record is older than that hash or of another request.`,
    );
  }

  return { last, content, lines, headPosition, usedKeys };
}

async function checkFile(archive: Archive, { path, size, sha256 }: ListedFile): Promise<void> {
  const hash = createHash('sha256');

  if (archive.sizeOf(path) !== size) {
    throw new RecordError(path, `it has been changed: it had ${size} bytes.`);
  }

  for await (const chunk of archive.read(path)) {
    hash.update(chunk);
  }

  if (hash.digest('hex') !== sha256) {
    throw new RecordError(path, 'it has been changed: its SHA-256 is not the one that was signed.');
  }
}
