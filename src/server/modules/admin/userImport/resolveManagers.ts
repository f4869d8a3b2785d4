import type { ImportError } from '@contract/admin/userImport';
import { toSearchText } from '@server/platform/lists/search';

import { toGivenNameFirst } from './columns/names';
import { commonNameOf, isAddress, toAddress } from './columns/values';
import { importError, quote } from './files/importErrors';
import { forEachYielding } from './files/table';
import type { Entry } from './RowReader';

/** Finds the accounts that have one of these addresses, or names in search form. */
export type FindAccounts = (
  keys: string[],
) => Promise<{ email: string; name: string; deactivatedAt: number | null }[]>;

const keyOf = (text: string): string =>
  isAddress(text) ? toAddress(text) : toSearchText(toGivenNameFirst(text));

/** Gives each user the address of their manager, whom a file names by address, id, path or name. */
export async function resolveManagers(
  entries: Entry[],
  findAccounts: FindAccounts,
): Promise<ImportError[]> {
  const managed = entries.filter(({ manager }) => manager !== '');
  const notes: ImportError[] = [];
  /** Null where a key fits several people. */
  const addresses = new Map<string, string | null>();
  const wanted = new Set<string>();
  const chains = new Map<string, string>();
  const learn = (key: string, email: string): unknown =>
    addresses.set(key, addresses.has(key) && addresses.get(key) !== email ? null : email);

  if (managed.length === 0) {
    return [];
  }

  await forEachYielding(entries, ({ user: { email, name }, aliases }) =>
    [email, name, ...aliases].forEach((alias) => learn(keyOf(alias), email)),
  );
  await forEachYielding(managed, ({ manager }) => wanted.add(keyOf(commonNameOf(manager))));

  const accounts = await findAccounts([
    ...wanted,
    ...[...wanted].flatMap((key) => addresses.get(key) ?? []),
  ]);
  const deactivated = new Set(
    accounts.filter(({ deactivatedAt }) => deactivatedAt !== null).map(({ email }) => email),
  );

  await forEachYielding(accounts, ({ email, name }) =>
    [email, name].forEach((alias) => learn(keyOf(alias), email)),
  );

  await forEachYielding(managed, ({ line, user, manager }) => {
    const address = addresses.get(keyOf(manager)) ?? addresses.get(keyOf(commonNameOf(manager)));

    const params = { email: user.email, value: quote(manager) };

    if (!address || deactivated.has(address)) {
      notes.push(importError(line, 'unknown_manager', params));
    } else if (topOf(chains, address) === user.email) {
      notes.push(importError(line, 'manager_loop', params));
    } else {
      user.manager = address;
      chains.set(user.email, address);
    }
  });

  return notes;
}

/** The person at the top of someone's chain. It shortens the chain, so that a long one stays cheap. */
function topOf(chains: Map<string, string>, email: string): string {
  const below: string[] = [];
  let top = email;

  for (let next = chains.get(top); next !== undefined; next = chains.get(top)) {
    below.push(top);
    top = next;
  }

  below.forEach((each) => chains.set(each, top));

  return top;
}
