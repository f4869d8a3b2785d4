import { createHash, type KeyObject } from 'node:crypto';

import * as z from 'zod/mini';

import { fieldValuesSchema } from '@contract/requests/fieldValues';
import { fieldKinds } from '@contract/requests/kinds/registry';
import { timelineEntrySchema } from '@contract/requests/requestDetail';
import { requestStatuses } from '@contract/requests/requests';

/* What docs/developing/record-format.md specifies. Stored entries are never rewritten. */

export const ENTRY_FORMAT = 'countersign-entry/1';

export const digestSchema = z.string().check(z.regex(/^[\da-f]{64}$/));

const personSchema = z.object({ id: z.string(), name: z.string() });

/** One round's content, with its labels, so that it can be read without its type. */
const contentSchema = z.object({
  round: z.int(),
  number: z.int(),
  reference: z.nullable(z.string()),
  type: z.object({ key: z.string(), revision: z.int(), name: z.string() }),
  title: z.string(),
  amount: z.nullable(z.string()),
  currency: z.string(),
  description: z.string(),
  fields: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      kind: z.enum(fieldKinds),
      value: fieldValuesSchema.def.valueType,
    }),
  ),
  attachments: z.array(z.object({ name: z.string(), size: z.int(), sha256: digestSchema })),
});

export type SignedContent = z.infer<typeof contentSchema>;

/** A WebAuthn assertion, with what leads from one decision to its challenge. */
const passkeySignatureSchema = z.object({
  /** The version that the approver read. */
  version: z.int(),
  salt: digestSchema,
  /** The siblings on the way up a Merkle tree of all the decisions that one assertion signs. */
  path: z.array(digestSchema),
  /** SubjectPublicKeyInfo. This and the rest are in base64. */
  publicKey: z.base64(),
  authenticatorData: z.base64(),
  clientData: z.base64(),
  signature: z.base64(),
});

export type PasskeySignature = z.infer<typeof passkeySignatureSchema>;

export const chainEntrySchema = z.object({
  format: z.literal(ENTRY_FORMAT),
  request: z.string(),
  /** From 1. */
  position: z.int(),
  previous: z.nullable(digestSchema),
  /** The fingerprint of the site's key that signs it. */
  key: digestSchema,
  kind: timelineEntrySchema.shape.kind,
  at: z.iso.datetime(),
  /** When it was signed, if that was not when it happened. */
  sealedAt: z.optional(z.iso.datetime()),
  /** The request's status after it. */
  status: z.enum(requestStatuses),
  /** Null for an escalation. */
  actor: z.nullable(personSchema),
  onBehalfOf: z.optional(personSchema),
  assignee: z.optional(personSchema),
  step: z.optional(z.string()),
  comment: z.optional(z.string()),
  content: z.optional(contentSchema),
  passkey: z.optional(passkeySignatureSchema),
});

export type ChainEntry = z.infer<typeof chainEntrySchema>;

/** What happened, without its position in the chain. */
export type ChainEvent = Omit<ChainEntry, 'format' | 'request' | 'position' | 'previous' | 'key'>;

export const hasContent = (kind: ChainEntry['kind']): boolean =>
  kind === 'filed' || kind === 'resubmitted';

/** RFC 8785, for values whose only numbers are integers. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.map(canonicalJson).join(',')}]`;
  }

  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(value);
  }

  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, member]) => `${JSON.stringify(name)}:${canonicalJson(member)}`);

  return `{${members.join(',')}}`;
}

export function sha256(bytes: string | Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function fingerprintOf(publicKey: KeyObject): string {
  return sha256(publicKey.export({ type: 'spki', format: 'der' }));
}

/** What a site's key signs to name the key that replaces it. */
export function successionOf(fingerprint: string): Buffer {
  return Buffer.from(`countersign-next-key/1 ${fingerprint}`);
}
