import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

import { HttpError } from '../errors/HttpError';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG = { authTagLength: 16 };

/**
 * Encrypts stored secrets. `aad` (additional authenticated data) binds a value to its row, such as
 * `second-factor:USER_ID`, so that a copy in another row fails to decrypt.
 *
 * List a column that keeps such values under `sealedColumns` in its module, so that a rotation
 * encrypts them again.
 */
export class SecretBox {
  /** Identifies the key without revealing it. */
  readonly fingerprint: string;
  private readonly key: Buffer;
  private readonly former: SecretBox[];

  /** What was sealed under one of `formerKeys` still opens. */
  constructor(secretKey: string, formerKeys: string[] = []) {
    this.key = Buffer.from(hkdfSync('sha256', secretKey, '', 'countersign secrets', KEY_BYTES));
    this.fingerprint = createHmac('sha256', this.key).update('fingerprint').digest('base64url');
    this.former = formerKeys.map((key) => new SecretBox(key));
  }

  seal(secret: string, aad: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key, nonce, TAG).setAAD(Buffer.from(aad));
    const content = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);

    return Buffer.concat([nonce, content, cipher.getAuthTag()]).toString('base64url');
  }

  open(sealed: string, aad: string): string {
    const secret = this.tryOpen(sealed, aad);

    if (secret === undefined) {
      throw new HttpError(
        'secret_unreadable',
        'A stored secret was encrypted with another key. Restore SECRET_KEY, or secret.key in DATA_DIR.',
      );
    }

    return secret;
  }

  tryOpen(sealed: string, aad: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64url');
    const content = bytes.subarray(NONCE_BYTES, -TAG.authTagLength);

    for (const { key } of [this, ...this.former]) {
      try {
        const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), TAG)
          .setAAD(Buffer.from(aad))
          .setAuthTag(bytes.subarray(-TAG.authTagLength));

        return Buffer.concat([decipher.update(content), decipher.final()]).toString('utf8');
      } catch {
        // A value does not name its key, so a wrong one shows only in the tag.
      }
    }

    return undefined;
  }
}
