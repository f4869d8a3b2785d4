import { createPublicKey, verify, type KeyObject } from 'node:crypto';

import { fingerprintOf, successionOf } from '@server/modules/requests';

import { paths, type Manifest } from '../format';
import { RecordError } from './RecordError';

/** The public keys that a manifest lists. */
export class SiteKeys {
  private readonly keys = new Map<string, Manifest['keys'][number] & { key: KeyObject }>();

  constructor(listed: Manifest['keys']) {
    for (const each of listed) {
      const key = parseKey(each.publicKey);

      if (key?.asymmetricKeyType !== 'ed25519' || fingerprintOf(key) !== each.fingerprint) {
        throw new RecordError(paths.manifest, `the key ${each.fingerprint} has been changed.`);
      }

      this.keys.set(each.fingerprint, { ...each, key });
    }
  }

  hasSigned(fingerprint: string, bytes: Buffer, signature: Buffer): boolean {
    const key = this.keys.get(fingerprint)?.key;

    return key !== undefined && verify(null, bytes, key, signature);
  }

  /** The key, then the one that named it as its successor, and so on. */
  lineageOf(fingerprint: string): Set<string> {
    const lineage = new Set([fingerprint]);

    // A set is also iterated over what is added to it meanwhile.
    for (const each of lineage) {
      const { endorsedBy, endorsement } = this.keys.get(each) ?? {};

      if (endorsedBy) {
        const signature = Buffer.from(endorsement ?? '', 'base64');

        if (!this.hasSigned(endorsedBy, successionOf(each), signature)) {
          throw new RecordError(paths.manifest, `the key ${endorsedBy} did not endorse ${each}.`);
        }

        lineage.add(endorsedBy);
      }
    }

    return lineage;
  }
}

function parseKey(base64: string): KeyObject | undefined {
  try {
    return createPublicKey({ key: Buffer.from(base64, 'base64'), format: 'der', type: 'spki' });
  } catch {
    return undefined;
  }
}
