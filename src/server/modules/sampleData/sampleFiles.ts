import { Readable } from 'node:stream';

import sharp from 'sharp';

import { lineItems } from '@contract/requests/kinds/lineItems';
import type { NewRequest } from '@contract/requests/requestInputs';
import { addFile, describeContent } from '@server/modules/files';
import { newId } from '@server/platform/db/ids';
import { Checksum } from '@server/platform/storage/Checksum';
import type { ActorTransaction } from '@server/platform/transaction';

/** A loading dock, from back to front: floor, marking, door, racking and cartons. */
const SITE_SHAPES: [left: number, top: number, width: number, height: number, colour: string][] = [
  [0, 470, 800, 130, '#8b8d8f'],
  [0, 538, 800, 14, '#e8c33c'],
  [70, 130, 250, 340, '#30343a'],
  [70, 130, 250, 220, '#aeb4ba'],
  [393, 110, 14, 370, '#2f5d9b'],
  [713, 110, 14, 370, '#2f5d9b'],
  [400, 133, 320, 14, '#e07b2a'],
  [400, 290, 320, 14, '#e07b2a'],
  [420, 190, 120, 100, '#c49a62'],
  [570, 220, 110, 70, '#b98d55'],
  [430, 370, 150, 100, '#c49a62'],
];

/** A supplier's quote for a purchase order, or a picture of the site for a work order. */
export async function addSampleFile(
  tx: ActorTransaction,

  { title, fields }: NewRequest,
): Promise<string> {
  const lines = fields?.lineItems;

  const [name, bytes] = lineItems.isValue(lines)
    ? [
        'Sample quote.pdf',
        writePdf([
          `Quote: ${title}`,
          ...lines.map(({ item, quantity, unitPrice }) => `${quantity} x ${item}, at ${unitPrice}`),
          'This is sample data.',
        ]),
      ]
    : ['Sample photo.jpg', await drawSite()];

  const { storage } = tx.context;
  const id = newId();
  const checksum = new Checksum();

  await storage.write(id, checksum.watch(Readable.from([bytes])));
  await addFile(tx, { id, name, ...(await describeContent(storage, id, checksum, name)) });

  return id;
}

function drawSite(): Promise<Buffer> {
  const shapes = SITE_SHAPES.map(([left, top, width, height, background]) => ({
    left,
    top,
    input: { create: { width, height, background, channels: 3 as const } },
  }));

  return sharp({ create: { width: 800, height: 600, background: '#d9d5cc', channels: 3 } })
    .composite(shapes)
    .jpeg()
    .toBuffer();
}

/** A one-page PDF of plain text. It embeds no font, so only Latin letters work. */
function writePdf(lines: string[]): Buffer {
  const shown = lines.map((line) => `(${line.replace(/[^ -ÿ]|[()\\]/g, '')}) '`);
  const text = `BT /Plain 13 Tf 26 TL 72 780 Td ${shown.join(' ')} ET`;
  const font = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';

  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 595 842] >>',
    `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /Font << /Plain ${font} >> >> >>`,
    `<< /Length ${text.length} >>\nstream\n${text}\nendstream`,
  ];

  let body = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;

  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }

  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}`;

  return Buffer.from(`${body}${table}${trailer}\n%%EOF\n`, 'latin1');
}
