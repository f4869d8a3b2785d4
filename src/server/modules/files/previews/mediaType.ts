import { fileTypeFromBuffer } from 'file-type';

/** Enough to tell an Office document from any other zip. */
export const SAMPLE_BYTES = 64 * 1024;

const UNKNOWN_TYPE = 'application/octet-stream';

/** As far into a file as PDF readers look for its header. */
const PDF_HEADER_BYTES = 1024;
const TIFF_SIGNATURES = ['49492a00', '4d4d002a', '49492b00', '4d4d002b'];
const MAIL_HEADERS = /^(from|to|date|subject|received|message-id|mime-version|return-path):/gim;

const OOXML = 'application/vnd.openxmlformats-officedocument';

/** Formats that share a container, whose directory may lie anywhere in the file. */
const typesByContainer: Record<string, Record<string, string>> = {
  'application/x-cfb': {
    doc: 'application/msword',
    dot: 'application/msword',
    xls: 'application/vnd.ms-excel',
    ppt: 'application/vnd.ms-powerpoint',
    pps: 'application/vnd.ms-powerpoint',
    msg: 'application/vnd.ms-outlook',
    // An Office file with a password is wrapped in the old container.
    docx: `${OOXML}.wordprocessingml.document`,
    xlsx: `${OOXML}.spreadsheetml.sheet`,
    pptx: `${OOXML}.presentationml.presentation`,
  },
  'application/zip': {
    docx: `${OOXML}.wordprocessingml.document`,
    xlsx: `${OOXML}.spreadsheetml.sheet`,
    pptx: `${OOXML}.presentationml.presentation`,
  },
};

/** What only one format has in its container's directory. A mail may hold the others, so it is first. */
const markers: [marker: Buffer, extension: string][] = [
  [Buffer.from('__substg1.0_', 'utf16le'), 'msg'],
  [Buffer.from('WordDocument\0', 'utf16le'), 'doc'],
  [Buffer.from('PowerPoint Document\0', 'utf16le'), 'ppt'],
  [Buffer.from('Workbook\0', 'utf16le'), 'xls'],
  [Buffer.from('word/document.xml'), 'docx'],
  [Buffer.from('ppt/presentation.xml'), 'pptx'],
  [Buffer.from('xl/workbook.xml'), 'xlsx'],
];

/**
 * Detects the type from the first bytes. HTML has no signature, so it counts as plain text. The
 * last bytes and the name only tell apart the formats that share a container.
 */
export async function detectMediaType(
  sample: Buffer,
  name: string,
  readEnd: () => Promise<Buffer>,
): Promise<string> {
  // Before the detector, which takes UTF-16's byte-order mark for MPEG audio.
  if (isUtf16(sample)) {
    return 'text/plain';
  }

  // The detector can throw on a damaged archive, which is still a file worth keeping.
  const type =
    (await fileTypeFromBuffer(sample).catch(() => undefined))?.mime ?? detectByHand(sample);
  const types = typesByContainer[type];

  if (!types) {
    return type;
  }

  const ends = Buffer.concat([sample, await readEnd()]);
  const marked = markers
    .filter(([marker]) => ends.includes(marker))
    .map(([, extension]) => extension);
  const extension = name.toLowerCase().split('.').at(-1) ?? '';
  const isNamedRightly =
    Object.hasOwn(types, extension) &&
    (marked.includes(extension) || (marked.length === 0 && type !== 'application/zip'));

  return types[isNamedRightly ? extension : (marked[0] ?? '')] ?? type;
}

function detectByHand(sample: Buffer): string {
  const signature = sample.toString('hex', 0, 4);
  const start = sample.toString('latin1');

  // The detector gives up on these if their directory lies beyond the sample.
  if (TIFF_SIGNATURES.includes(signature)) {
    return 'image/tiff';
  }

  if (signature === '504b0304') {
    return 'application/zip';
  }

  if (isMail(start)) {
    return 'message/rfc822';
  }

  // A text that only mentions the header has no object after it.
  if (
    /%PDF-\d\.\d/.test(start.slice(0, PDF_HEADER_BYTES + '%PDF-1.0'.length)) &&
    /\d\s\d{1,5}\sobj\b/.test(start)
  ) {
    return 'application/pdf';
  }

  const isUtf8 = Boolean(decode('utf-8', sample)) && !sample.includes(0);

  return isUtf8 || (isPlain(start) && /[\r\n]/.test(start)) ? 'text/plain' : UNKNOWN_TYPE;
}

function isMail(start: string): boolean {
  const [head = ''] = start.split(/\r?\n\r?\n/, 1);
  const names = new Set(head.toLowerCase().match(MAIL_HEADERS));

  return /^(\xEF\xBB\xBF)?[\w-]+:/.test(head) && names.has('from:') && names.size > 2;
}

/** Without a byte-order mark, it is recognised by the zero byte in each ASCII character. */
function isUtf16(sample: Buffer): boolean {
  const start = sample.toString('hex', 0, 16);
  const order = /^(fffe|(..00){4})/.test(start) ? 'le' : /^(feff|(00..){4})/.test(start) && 'be';

  return order !== false && isPlain(decode(`utf-16${order}`, sample) ?? '');
}

/** Text has no control characters but tabs, line ends, form feeds and a terminal's escapes. */
function isPlain(text: string): boolean {
  return (
    text !== '' &&
    !/[^\t-\r\P{Cc}\x7F-\x9F]/u.test(text.replaceAll('\u001B', '').replaceAll('\u001A', ''))
  );
}

function decode(encoding: string, sample: Buffer): string | undefined {
  try {
    // `stream` tolerates a multi-byte character that is cut off at the end of the sample.
    return new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true });
  } catch {
    return undefined;
  }
}
