import type { SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';
import type { LinkHolder } from '@contract/auth/links';
import type { MailRequest, PasswordChoice } from '@contract/auth/onboardingInputs';
import type { Session } from '@contract/auth/session';
import type { Credentials } from '@contract/auth/sessionInputs';

export type LinkKind = 'setup' | 'invitation' | 'registration' | 'passwordReset';

export type RequestedKind = 'registration' | 'passwordReset';

export interface LinkRequest extends MailRequest {
  /** For a system that creates the account before it confirms the email address. */
  newcomer?: { username: string; password: string };
}

export interface CheckedLink extends LinkHolder {
  /** The link is completed by signing in to an external account, instead of setting a password. */
  isClaim?: boolean;
}

export interface LinkCompletion extends PasswordChoice {
  name?: string;
  /** If set, `password` belongs to this external account, which is claiming the link. */
  identifier?: string;
  sampleData?: boolean;
}

type Outcome<Data> = SagaGenerator<Result<Data>>;

/** The account backend: this server, or Strapi. */
export interface AccountSystem {
  signIn: (credentials: Credentials) => Outcome<Session>;
  /** Returns `ready` if the account was created without needing a link. */
  requestLink: (kind: RequestedKind, request: LinkRequest) => Outcome<'ready' | undefined>;
  checkLink: (kind: LinkKind, token: string) => Outcome<CheckedLink>;
  completeLink: (kind: LinkKind, completion: LinkCompletion) => Outcome<undefined>;
}
