import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';

/** By COSE identifier, in order of preference. */
export const algorithms = new Map([
  [-7, 'ES256'],
  [-8, 'EdDSA'],
  [-257, 'RS256'],
] as const);

export interface PublicKey {
  algorithm: 'ES256' | 'EdDSA' | 'RS256';
  key: KeyObject;
}

const ALGORITHM_LABEL = 3;

/** Converts a COSE key (RFC 9053) to a form that Node and OpenSSL read. */
export async function readPublicKey(cose: Uint8Array): Promise<PublicKey> {
  const { isoCBOR } = await import('@simplewebauthn/server/helpers');
  const fields = isoCBOR.decodeFirst<Map<number, number | Uint8Array>>(Uint8Array.from(cose));
  const bytes = (label: number): string =>
    Buffer.from(fields.get(label) as Uint8Array).toString('base64url');

  const jwks: Record<PublicKey['algorithm'], () => JsonWebKey> = {
    ES256: () => ({ kty: 'EC', crv: 'P-256', x: bytes(-2), y: bytes(-3) }),
    EdDSA: () => ({ kty: 'OKP', crv: 'Ed25519', x: bytes(-2) }),
    RS256: () => ({ kty: 'RSA', n: bytes(-1), e: bytes(-2) }),
  };

  const [, algorithm] = [...algorithms].find(([id]) => id === fields.get(ALGORITHM_LABEL)) ?? [];

  if (!algorithm) {
    throw new Error('Its algorithm is not supported.');
  }

  return { algorithm, key: createPublicKey({ key: jwks[algorithm](), format: 'jwk' }) };
}
