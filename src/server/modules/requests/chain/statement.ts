import { createPublicKey, verify } from 'node:crypto';

import * as z from 'zod/mini';

import { canonicalJson, sha256, type ChainEntry, type PasskeySignature } from './format';

/** One decision, as a passkey signs it. */
export interface Statement extends Pick<
  ChainEntry,
  'request' | 'kind' | 'actor' | 'onBehalfOf' | 'step' | 'comment'
> {
  /** The hash of the entry whose content is decided. */
  submission: string;
  version: number;
  /** Keeps whoever holds another record of the same assertion from guessing this one. */
  salt: string;
}

// The prefixes keep a leaf from passing as an inner node.
const LEAF = '\u0000';
const NODE = '01';

const USER_PRESENT_AND_VERIFIED = 0b101;
const FLAGS_OFFSET = 32;

const clientDataSchema = z.object({
  type: z.literal('webauthn.get'),
  challenge: z.string(),
  origin: z.string(),
});

export function leafOf(statement: Statement): string {
  const { request, submission, version, kind, actor, onBehalfOf, step, comment, salt } = statement;

  return sha256(
    LEAF +
      canonicalJson({
        format: 'countersign-decision/1',
        request,
        submission,
        version,
        kind,
        actor,
        onBehalfOf,
        step,
        comment,
        salt,
      }),
  );
}

function parentOf(one: string, other: string): string {
  return sha256(Buffer.from([NODE, ...[one, other].sort()].join(''), 'hex'));
}

/** The levels of a Merkle tree, from its leaves to its root. A node with no sibling moves up. */
export function treeOf(leaves: string[]): string[][] {
  const parents = Array.from({ length: Math.ceil(leaves.length / 2) }, (_, index) =>
    leaves.slice(2 * index, 2 * index + 2).reduce(parentOf),
  );

  return leaves.length > 1 ? [leaves, ...treeOf(parents)] : [leaves];
}

export function pathOf(tree: string[][], leafIndex: number): string[] {
  return tree.flatMap((level, height) => level[(leafIndex >> height) ^ 1] ?? []);
}

/** The root of the tree, as WebAuthn writes a challenge. */
function challengeOf(leaf: string, path: string[]): string {
  return Buffer.from(path.reduce(parentOf, leaf), 'hex').toString('base64url');
}

export function challengeOfTree(tree: string[][]): string {
  return challengeOf(tree.at(-1)?.[0] ?? '', []);
}

/** The origin of the page on which a verified user signed this leaf. Undefined if none did. */
export function findSigningOrigin(leaf: string, passkey: PasskeySignature): string | undefined {
  const clientBytes = Buffer.from(passkey.clientData, 'base64');
  const authenticatorData = Buffer.from(passkey.authenticatorData, 'base64');
  const flags = authenticatorData[FLAGS_OFFSET] ?? 0;

  try {
    const { challenge, origin } = clientDataSchema.parse(JSON.parse(clientBytes.toString()));
    const key = createPublicKey({
      key: Buffer.from(passkey.publicKey, 'base64'),
      format: 'der',
      type: 'spki',
    });

    const isSigned = verify(
      key.asymmetricKeyType === 'ed25519' ? null : 'sha256',
      Buffer.concat([authenticatorData, Buffer.from(sha256(clientBytes), 'hex')]),
      key,
      Buffer.from(passkey.signature, 'base64'),
    );

    return isSigned &&
      challenge === challengeOf(leaf, passkey.path) &&
      (flags & USER_PRESENT_AND_VERIFIED) === USER_PRESENT_AND_VERIFIED
      ? origin
      : undefined;
  } catch {
    // A key or client data that cannot be parsed has signed nothing.
    return undefined;
  }
}
