import type { MailRequest, SignUp } from '@contract/auth/onboardingInputs';
import type { BuiltInRole } from '@contract/permissions';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { announceUsers } from '@server/modules/users/authorize';
import { createUser, findAccount } from '@server/modules/users/users';
import type { Work } from '@server/platform/Change';
import { hashPassword } from '@server/platform/crypto/passwords';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, HttpError } from '@server/platform/errors/HttpError';
import { queueMail } from '@server/platform/mail/queueMail';
import { withTransaction } from '@server/platform/transaction';

import { checkNewPassword } from '../checkNewPassword';
import { deadLink, issueLink, readLink, spendLink } from '../links/links';
import { allowsRegistration, readSignInPolicy } from '../signInPolicy/signInPolicy';
import { alreadyRegisteredTemplate, confirmationTemplate } from './registrationTemplates';

const NEWCOMER_ROLE: BuiltInRole = 'requester';

export async function refuseUnlessAdmitted(db: Database, email: string): Promise<void> {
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
  work: Work,
  { email, language }: MailRequest,
): Promise<void> {
  const account = await findAccount(work.db, email);
  const recipient = { email, language: account?.language ?? language ?? null };

  if (account) {
    return queueMail(work, recipient, alreadyRegisteredTemplate);
  }

  const { path } = await issueLink(work, { purpose: 'registration', user: { email } });

  await queueMail(work, recipient, confirmationTemplate(path));
}

/** The address of a link that can still make an account. */
export async function readRegistration(
  work: { db: Database; at: number },
  token: string,
): Promise<string> {
  const { email } = await readLink(work, 'registration', token);

  if (await findAccount(work.db, email)) {
    throw deadLink();
  }

  await refuseUnlessAdmitted(work.db, email);

  return email;
}

export async function register(context: Context, { token, name, password }: SignUp): Promise<void> {
  const email = await readRegistration({ db: context.db, at: context.now() }, token);

  checkNewPassword(password, { name, email });

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (work) => {
    // The address may have been taken while the password was hashed.
    await readRegistration(work, token);
    await spendLink(work, 'registration', token);

    const actor = await createUser(work, { email, name, role: NEWCOMER_ROLE, passwordHash });

    await recordAudit({ ...work, actor }, 'user.registered', actor.id);
    await announceUsers(work);
  });
}
