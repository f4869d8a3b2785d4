import type { SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';
import type { LinkHolder } from '@contract/auth/links';
import type { MailRequest, PasswordChoice } from '@contract/auth/onboardingInputs';
import type { Session } from '@contract/auth/session';
import type { Credentials } from '@contract/auth/sessionInputs';

export type LinkKind = 'setup' | 'invitation' | 'registration' | 'passwordReset';

export type RequestedKind = 'registration' | 'passwordReset';

export interface LinkRequest extends MailRequest {
  /** For a system that makes the account before it confirms the address. */
  newcomer?: { username: string; password: string };
}

export interface CheckedLink extends LinkHolder {
  /** The link takes a sign-in to an outside account, in place of a new password. */
  isClaim?: boolean;
}

export interface LinkCompletion extends PasswordChoice {
  name?: string;
  /** With it, the password is that of the outside account which makes a claim. */
  identifier?: string;
  sampleData?: boolean;
}

type Outcome<Data> = SagaGenerator<Result<Data>>;

/** Whatever keeps the accounts: this server, or Strapi. */
export interface AccountSystem {
  signIn: (credentials: Credentials) => Outcome<Session>;
  /** It is `ready` if the account was made with no need for a link. */
  requestLink: (kind: RequestedKind, request: LinkRequest) => Outcome<'ready' | undefined>;
  checkLink: (kind: LinkKind, token: string) => Outcome<CheckedLink>;
  completeLink: (kind: LinkKind, completion: LinkCompletion) => Outcome<undefined>;
}
