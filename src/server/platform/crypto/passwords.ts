import { hash, type Options, verify } from '@node-rs/argon2';

/** OWASP's setting for argon2id, which is the library's default algorithm. */
const cost: Options = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function hashPassword(password: string): Promise<string> {
  return hash(normalise(password), cost);
}

/** Takes as long without a hash as with one, so timing does not reveal which accounts exist. */
export async function isRightPassword(
  password: string,
  passwordHash?: string | null,
): Promise<boolean> {
  if (!passwordHash) {
    await hashPassword(password);

    return false;
  }

  return verify(passwordHash, normalise(password));
}

/** Keyboards differ in whether `ü` is one code point or two. */
function normalise(password: string): string {
  return password.normalize('NFKC');
}
