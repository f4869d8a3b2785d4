import * as z from 'zod/mini';

import { digestSchema } from '@server/modules/requests';

/* The archive that docs/developing/record-format.md specifies. */

export const RECORD_FORMAT = 'countersign-record/1';

export const paths = {
  pdf: 'record.pdf',
  chain: 'chain.jsonl',
  attachments: 'attachments/',
  manifest: 'manifest.json',
  signature: 'manifest.sig',
} as const;

const MIB = 1024 * 1024;

export const recordLimits = {
  entries: 100_000,
  attachments: 20_000,
  /** Of one line of the chain. */
  entryBytes: 8 * MIB,
  manifestBytes: 16 * MIB,
} as const;

const listedFileSchema = z.object({ path: z.string(), size: z.int(), sha256: digestSchema });

export type ListedFile = z.infer<typeof listedFileSchema>;

export const manifestSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  request: z.string(),
  exportedAt: z.iso.datetime(),
  entries: z.int().check(z.minimum(1)),
  head: digestSchema,
  /** The key that signs the manifest. */
  key: digestSchema,
  keys: z.array(
    z.object({
      fingerprint: digestSchema,
      publicKey: z.base64(),
      endorsedBy: z.nullable(digestSchema),
      endorsement: z.nullable(z.base64()),
    }),
  ),
  files: z.array(listedFileSchema),
});

export type Manifest = z.infer<typeof manifestSchema>;
