import type { MailRequest, SignUp } from '@contract/auth/onboardingInputs';
import type { BuiltInRole } from '@contract/permissions';
import {
  createUser,
  findAccount,
  publishUsersChanged,
  recordUserAudit,
} from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { queueMail } from '@server/platform/mail/queueMail';
import { type Transaction, withTransaction } from '@server/platform/transaction';

import { accountMail } from '../accountMail';
import { consumeLink, invalidLink, issueLink, readLink } from '../links/links';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { allowsRegistration, readSignInPolicy } from '../signInPolicy/signInPolicy';

const DEFAULT_ROLE: BuiltInRole = 'requester';

export async function assertCanRegister(db: Database, email: string): Promise<void> {
  const policy = await readSignInPolicy(db);
  const { allowedDomains } = policy;

  if (!allowsRegistration(policy)) {
    throw new HttpError('registration_closed', 'Ask an admin for an invitation.');
  }

  if (allowedDomains.length > 0 && !allowedDomains.some((domain) => email.endsWith(`@${domain}`))) {
    throw invalidInput([fieldError('email', 'domain_not_allowed')]);
  }
}

/**
 * Takes only the address. The name and password come from whoever opens the mail, so a stranger
 * can neither reserve an address nor plant a password in its future account.
 */
export async function sendConfirmation(
  tx: Transaction,
  { email, language }: MailRequest,
): Promise<void> {
  const account = await findAccount(tx.db, email);
  const recipient = { email, language: account?.language ?? language ?? null };

  if (account) {
    return queueMail(tx, recipient, accountMail('alreadyRegistered', '/forgot-password'));
  }

  const { path } = await issueLink(tx, { purpose: 'registration', user: { email } });

  await queueMail(tx, recipient, accountMail('registration', path));
}

/** The address of a registration link that is still usable. */
export async function readRegistration(
  tx: { db: Database; at: number },
  token: string,
): Promise<string> {
  const { email } = await readLink(tx, 'registration', token);

  if (await findAccount(tx.db, email)) {
    throw invalidLink();
  }

  await assertCanRegister(tx.db, email);

  return email;
}

export async function register(context: Context, { token, name, password }: SignUp): Promise<void> {
  const email = await readRegistration({ db: context.db, at: context.now() }, token);

  await checkNewPassword(context.db, password, { name, email });

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (tx) => {
    // The address may have been taken while the password was hashed.
    await readRegistration(tx, token);
    await consumeLink(tx, 'registration', token);

    const actor = await createUser(tx, { email, name, role: DEFAULT_ROLE, passwordHash });

    await recordUserAudit({ ...tx, actor }, 'user.registered', actor.id);
    await publishUsersChanged(tx);
  });
}
