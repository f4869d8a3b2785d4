import { createHash, randomBytes } from 'node:crypto';

const TOKEN_BYTES = 32;

export function newToken(): string {
  return randomBytes(TOKEN_BYTES).toString('base64url');
}

/** The hash that is stored in place of a token. Tokens are random, so a fast hash is enough. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
