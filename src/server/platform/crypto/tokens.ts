import { createHash, randomBytes } from 'node:crypto';

const TOKEN_BYTES = 32;

export function newToken(): string {
  return randomBytes(TOKEN_BYTES).toString('base64url');
}

/** What the database keeps in place of a token. Too random to guess, it needs no slow hash. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
