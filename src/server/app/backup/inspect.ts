import type { FileRow } from '@server/modules/files';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { Checksum } from '@server/platform/storage/Checksum';
import type { FileStorage } from '@server/platform/storage/FileStorage';

export type Damage = 'is missing' | 'does not match its checksum';

type Bytes = AsyncIterable<Buffer>;

/** Reads the whole stream, and passes it to `keep` if that is given. */
export async function inspectBytes(
  open: () => Promise<Bytes>,
  sha256: string,
  keep?: (bytes: Bytes) => Promise<void>,
): Promise<Damage | undefined> {
  const checksum = new Checksum();
  const bytes = await open().catch((error: unknown) => {
    if (errorCodeOf(error) !== 'ENOENT') {
      throw error;
    }
  });

  if (!bytes) {
    return 'is missing';
  }

  if (keep) {
    await keep(checksum.watch(bytes));
  } else {
    for await (const chunk of bytes) {
      checksum.add(chunk);
    }
  }

  return checksum.toHex() === sha256 ? undefined : 'does not match its checksum';
}

export function inspectFile(storage: FileStorage, file: FileRow): Promise<Damage | undefined> {
  return inspectBytes(() => storage.read(file.id), file.sha256);
}

/** A damaged file is not kept at the destination. */
export async function copyFile(
  from: FileStorage,
  to: FileStorage,
  { id, sha256 }: FileRow,
): Promise<Damage | undefined> {
  const damage = await inspectBytes(
    () => from.read(id),
    sha256,
    (bytes) => to.write(id, bytes),
  );

  if (damage) {
    await to.remove(id);
  }

  return damage;
}

/** The name is quoted, because it is user input that is printed to a terminal. */
export function describeDamage({ id, name }: FileRow, damage: Damage): string {
  return `${id} (${JSON.stringify(name)}) ${damage}`;
}
