import { isUtf8 } from 'node:buffer';

import { analyse } from 'chardet';
import iconv from 'iconv-lite';

import { importEncodings, type ImportEncoding } from '@contract/admin/userImport';

import { UnreadableFileError } from './importErrors';
import { plausibleEncodings } from './plausibleEncodings';

const DAMAGED = /\uFFFD/;
const NOT_ASCII = /\P{ASCII}/u;

/** On chardet's scale of 0 to 100. It takes a few lines of real text to reach this. */
const CONFIDENT = 90;

const MAX_SAMPLE_BYTES = 64 * 1024;

/** Decodes the file. If the encoding is uncertain, it asks the user rather than guessing. */
export function decodeText(bytes: Buffer, named?: ImportEncoding): string {
  const encoding = unicodeForm(bytes) ?? named ?? (isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes));
  const text = iconv.decode(bytes, encoding);

  if (DAMAGED.test(text)) {
    throw new UnreadableFileError(firstLineWith(DAMAGED, text), 'broken_encoding', { encoding });
  }

  return text;
}

function unicodeForm(bytes: Buffer): ImportEncoding | undefined {
  const start = bytes.subarray(0, 4).toString('hex');

  if (start.startsWith('efbbbf')) {
    return 'utf-8';
  }

  // Without a byte-order mark, UTF-16 is recognised by the zero byte in each ASCII character.
  if (/^(fffe|..00..00)/.test(start)) {
    return 'utf-16le';
  }

  return /^(feff|00..00..)/.test(start) ? 'utf-16be' : undefined;
}

function legacyEncoding(bytes: Buffer): ImportEncoding {
  const raw = bytes.toString('latin1');
  const cells = sampleCells(raw);
  const sample = Buffer.from(cells.join('\n'), 'latin1');

  // chardet needs prose, and a list of names has little, so its result alone is rarely reliable.
  const [best] = analyse(sample).filter(({ confidence }) => confidence >= CONFIDENT);
  const detected = importEncodings.find((name) => name === best?.name.toLowerCase());
  const [plausible, rival] = plausibleEncodings(sample);

  if (detected && detected !== 'utf-8') {
    return detected;
  }

  if (plausible && !rival) {
    return plausible;
  }

  // Mostly UTF-8 with a few invalid bytes. Decoding it as UTF-8 reports the bad line.
  if (cells.some((cell) => isUtf8(Buffer.from(cell, 'latin1')))) {
    return 'utf-8';
  }

  throw new UnreadableFileError(firstLineWith(NOT_ASCII, raw), 'unknown_encoding');
}

/** The first cells that are not plain ASCII. */
function sampleCells(raw: string): string[] {
  const cells: string[] = [];
  let total = 0;

  for (const [cell] of raw.matchAll(
    /(?<![^,;\t\r\n"])[^,;\t\r\n"\x80-\xFF]*[\x80-\xFF][^,;\t\r\n"]*/g,
  )) {
    cells.push(cell.slice(0, MAX_SAMPLE_BYTES));
    total += cell.length;

    if (total >= MAX_SAMPLE_BYTES) {
      break;
    }
  }

  return cells;
}

function firstLineWith(pattern: RegExp, text: string): number {
  return text.slice(0, text.search(pattern)).split(/\r\n?|\n/).length;
}
