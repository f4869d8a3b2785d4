import { digest } from '../crypto/tokens';
import { HttpError } from '../errors/HttpError';

const VERSION_LENGTH = 16;

/** A version for a record that has no counter. Like an ETag, it changes whoever writes the record. */
export function versionOf(editable: unknown): string {
  return digest(JSON.stringify(editable)).slice(0, VERSION_LENGTH);
}

/** Refuses a save that would undo a newer one. A caller that expects no version overwrites. */
export function assertVersion(expected: string | undefined, current: string): void {
  if (expected !== undefined && expected !== current) {
    throw new HttpError('stale_version', 'This has changed since you read it.');
  }
}
