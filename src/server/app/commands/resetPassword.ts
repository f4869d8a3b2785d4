import { existsSync } from 'node:fs';

import {
  accountSystemOf,
  clearSecondFactor,
  hasSecondFactor,
  usersWithPasskey,
  issueResetLink,
} from '@server/modules/auth';
import { type Account, findAccount } from '@server/modules/users';
import type { Settings } from '@server/platform/config/settings';
import { databaseFileIn } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';
import { StartupError } from '@server/platform/errors/StartupError';
import { withTransaction } from '@server/platform/transaction';

import { openContext } from '../openContext';
import { CLEAR_FLAG, type PasswordReset } from './commandLine';
import { storedOrigin } from './origin';

/** Returns what to print. It works on the database itself, with or without a running server. */
export async function resetPassword(settings: Settings, reset: PasswordReset): Promise<string> {
  if (!settings.databaseUrl && !existsSync(databaseFileIn(settings.dataDir))) {
    throw new StartupError(
      `There is no Countersign database in ${settings.dataDir}; set DATA_DIR as the server has it.`,
    );
  }

  const context = await openContext(settings);

  try {
    context.origin = settings.publicUrl ?? (await storedOrigin.read(context.db)) ?? context.origin;

    return await withTransaction(context, async (tx) => {
      const account = await readActiveAccount(tx.db, reset.email);
      const link = await issueResetLink(tx, account.id);
      const purpose = accountSystemOf(settings).resetLinkPurpose;
      const lead = `Open this link within an hour to ${purpose} ${account.email}. It works once:\n${link}`;

      const hasPasskey = (await usersWithPasskey(tx.db, [account.id])).size > 0;
      const hasApp = await hasSecondFactor(tx.db, account.id);

      if (hasPasskey && !hasApp && !reset.clearsSecondFactor) {
        return `${lead}\nThe passkeys still work. If one is lost, add ${CLEAR_FLAG}.`;
      }

      if (!hasPasskey && !hasApp) {
        return reset.clearsSecondFactor ? `${lead}\nThere was no second factor to clear.` : lead;
      }

      if (!reset.clearsSecondFactor) {
        return `${lead}\nThe second factor is still needed. If it is lost, add ${CLEAR_FLAG}.`;
      }

      await clearSecondFactor(tx, account);

      return `${lead}\nThe second factor has been removed, and every session ended.`;
    });
  } finally {
    await context.close();
  }
}

async function readActiveAccount(db: Database, email: string): Promise<Account> {
  const account = await findAccount(db, email);

  if (!account) {
    throw new StartupError(`No user has the address "${email}".`);
  }

  if (account.deactivatedAt !== null) {
    throw new StartupError(`${account.email} is deactivated; an admin must reactivate them first.`);
  }

  return account;
}
