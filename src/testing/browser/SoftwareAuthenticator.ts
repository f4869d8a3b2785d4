import { createHash, generateKeyPairSync, type KeyObject, randomBytes, sign } from 'node:crypto';

import type { Authenticator } from '@client/api/services';
import type { Assertion, NewCredential } from '@contract/auth/passkeyInputs';
import type { AssertionOptions, CreationOptions } from '@contract/auth/passkeys';

const flags = { userPresent: 0x01, userVerified: 0x04, hasCredential: 0x40 };

interface StoredCredential {
  id: string;
  rpId: string;
  userHandle: string;
  privateKey: KeyObject;
  counter: number;
}

const sha256 = (data: string | Buffer): Buffer => createHash('sha256').update(data).digest();
const fromBase64url = (text = ''): Buffer => Buffer.from(text, 'base64url');

export interface PasskeyDevice extends Pick<
  SoftwareAuthenticator,
  'verifiesUser' | 'cancelNextPrompt' | 'lose'
> {}

/** A browser and its authenticator in one. It makes real ES256 credentials and signatures. */
export class SoftwareAuthenticator implements Authenticator {
  /** Set it to false for a device that checks no PIN, face or fingerprint. */
  verifiesUser = true;
  /** False for a passkey that syncs between devices, whose counter stays at 0. */
  countsSignatures = true;
  private credentials: StoredCredential[] = [];
  private isCancelling = false;

  /** `origin` is that of the page which asks. */
  constructor(public origin = 'http://localhost') {}

  /** The verb that opens that prompt rejects with `passkey_cancelled`. */
  cancelNextPrompt(): void {
    this.isCancelling = true;
  }

  /** Forgets every passkey, as when a phone is lost. */
  lose(): void {
    this.credentials = [];
  }

  async canAutofill(): Promise<boolean> {
    return false;
  }

  async create(options: CreationOptions): Promise<NewCredential> {
    const { challenge, rp, user, excludeCredentials } = options;
    const { isoCBOR } = await import('@simplewebauthn/server/helpers');

    this.showPrompt();

    if (this.find(rp.id, excludeCredentials) && excludeCredentials.length > 0) {
      throw new DOMException('This device has a passkey for the account.', 'InvalidStateError');
    }

    const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const { x, y } = publicKey.export({ format: 'jwk' });
    const rawId = randomBytes(32);
    const id = rawId.toString('base64url');
    const credential = { id, rpId: rp.id, userHandle: user.id, privateKey, counter: 0 };
    // The labels of a COSE key: its type (EC2), algorithm (ES256), curve (P-256) and point.
    const coseKey = new Map<number, number | Uint8Array>([
      [1, 2],
      [3, -7],
      [-1, 1],
      [-2, Uint8Array.from(fromBase64url(x))],
      [-3, Uint8Array.from(fromBase64url(y))],
    ]);
    const authData = Buffer.concat([
      this.authenticatorData(credential, flags.hasCredential),
      // An AAGUID of zeros names no make.
      Buffer.alloc(16),
      Buffer.of(0, rawId.length),
      rawId,
      isoCBOR.encode(coseKey),
    ]);
    const attestation = new Map<string, string | Uint8Array | Map<string, string>>([
      ['fmt', 'none'],
      ['attStmt', new Map<string, string>()],
      ['authData', Uint8Array.from(authData)],
    ]);

    this.credentials.push(credential);

    return {
      id,
      rawId: id,
      type: 'public-key',
      response: {
        clientDataJSON: this.clientData('webauthn.create', challenge).toString('base64url'),
        attestationObject: Buffer.from(isoCBOR.encode(attestation)).toString('base64url'),
        transports: ['internal'],
      },
    };
  }

  /** Of several passkeys that fit, it takes the newest. */
  async get({ challenge, rpId, allowCredentials }: AssertionOptions): Promise<Assertion> {
    this.showPrompt();

    const credential = this.find(rpId, allowCredentials);

    if (!credential) {
      throw new DOMException('This device has no such passkey.', 'NotAllowedError');
    }

    credential.counter += Number(this.countsSignatures);

    const { id, privateKey, userHandle } = credential;
    const data = this.authenticatorData(credential);
    const clientData = this.clientData('webauthn.get', challenge);
    const signature = sign('sha256', Buffer.concat([data, sha256(clientData)]), privateKey);

    return {
      id,
      rawId: id,
      type: 'public-key',
      response: {
        clientDataJSON: clientData.toString('base64url'),
        authenticatorData: data.toString('base64url'),
        signature: signature.toString('base64url'),
        userHandle,
      },
    };
  }

  private showPrompt(): void {
    if (this.isCancelling) {
      this.isCancelling = false;

      throw new DOMException('The user closed the prompt.', 'NotAllowedError');
    }
  }

  private find(rpId: string, among: { id: string }[]): StoredCredential | undefined {
    return this.credentials.findLast(
      (stored) =>
        stored.rpId === rpId && (among.length === 0 || among.some(({ id }) => id === stored.id)),
    );
  }

  private clientData(type: string, challenge: string): Buffer {
    return Buffer.from(JSON.stringify({ type, challenge, origin: this.origin }));
  }

  private authenticatorData({ rpId, counter }: StoredCredential, extraFlags = 0): Buffer {
    const tail = Buffer.alloc(5);

    tail.writeUInt8(flags.userPresent | (this.verifiesUser ? flags.userVerified : 0) | extraFlags);
    tail.writeUInt32BE(counter, 1);

    return Buffer.concat([sha256(rpId), tail]);
  }
}
