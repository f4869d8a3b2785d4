import {
  chainEntrySchema,
  findSigningOrigin,
  hasContent,
  leafOf,
  sha256,
  type ChainEntry,
} from '@server/modules/requests';

import { paths, recordLimits, type Manifest } from '../format';
import { parseAt, RecordError } from './RecordError';
import type { SiteKeys } from './SiteKeys';

const NEWLINE = 0x0a;

const BEFORE_ENTRY = '{"entry":';
const AFTER_ENTRY = /^,"signature":"([A-Za-z\d+/]{86}==)"\}$/;
const AFTER_ENTRY_BYTES = ',"signature":""}'.length + 88;

export interface VerifiedEntry {
  entry: ChainEntry;
  hash: string;
  /** Where its passkey signed, if one did. */
  origin: string | undefined;
}

/** Yields each entry once its signatures and its position are checked. */
export async function* verifyChain(
  chain: AsyncIterable<Buffer>,
  manifest: Manifest,
  keys: SiteKeys,
): AsyncGenerator<VerifiedEntry> {
  const signedRounds = new Set<string>();
  let [position, submission] = [0, ''];
  let previous: string | null = null;

  for await (const line of splitLines(chain)) {
    const location = `${paths.chain}, entry ${++position}`;

    function check(holds: unknown, problem: string): void {
      if (!holds) {
        throw new RecordError(location, problem);
      }
    }

    const bytes = line.subarray(BEFORE_ENTRY.length, -AFTER_ENTRY_BYTES);
    const [, signature = ''] = AFTER_ENTRY.exec(line.subarray(-AFTER_ENTRY_BYTES).toString()) ?? [];

    check(position <= manifest.entries, 'it has been added.');

    check(
      signature && line.subarray(0, BEFORE_ENTRY.length).toString() === BEFORE_ENTRY,
      'it has been changed: the line is not an entry with its signature.',
    );

    const entry = parseAt(location, chainEntrySchema, bytes.toString());
    const { kind, passkey } = entry;
    const hash = sha256(bytes);

    check(
      keys.hasSigned(entry.key, bytes, Buffer.from(signature, 'base64')),
      "it has been changed: the site's signature does not fit.",
    );

    check(entry.request === manifest.request, 'it belongs to another request.');
    check(entry.position === position, `it is missing or moved: entry ${entry.position} is here.`);
    check(entry.previous === previous, 'it does not follow from the entry before it.');
    check((kind === 'filed') === (position === 1), 'a chain has one filing, at its start.');
    check(hasContent(kind) === Boolean(entry.content), 'only a filing or an edit has content.');

    const origin =
      passkey && findSigningOrigin(leafOf({ ...entry, ...passkey, submission }), passkey);

    if (passkey) {
      const signedRound = `${submission} ${entry.actor?.id}`;

      check(origin !== undefined, 'its passkey did not sign this decision on this content.');
      check(!signedRounds.has(signedRound), 'its approver has signed this round before.');
      signedRounds.add(signedRound);
    }

    [previous, submission] = [hash, entry.content ? hash : submission];
    yield { entry, hash, origin };
  }

  if (position < manifest.entries) {
    throw new RecordError(`${paths.chain}, entry ${position + 1}`, 'it is missing.');
  }

  if (previous !== manifest.head) {
    throw new RecordError(`${paths.chain}, entry ${position}`, "it is not the manifest's head.");
  }
}

async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let parts: Buffer[] = [];
  let length = 0;

  for await (let chunk of chunks) {
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...parts, chunk.subarray(0, end)]);
      [parts, length, chunk] = [[], 0, chunk.subarray(end + 1)];
    }

    parts.push(chunk);
    length += chunk.length;

    if (length > recordLimits.entryBytes) {
      throw new RecordError(paths.chain, `a line has more than ${recordLimits.entryBytes} bytes.`);
    }
  }

  if (length > 0) {
    yield Buffer.concat(parts);
  }
}
