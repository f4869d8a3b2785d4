import type { Instant, TableList } from '@server/platform/db/tables';

export interface SessionRow {
  id: string;
  tokenHash: string;
  /** Of the token that the last confirmation replaced. */
  formerTokenHash: string | null;
  /** Whether its cookie outlives the browser. */
  remember: 0 | 1;
  userId: string;
  userAgent: string;
  address: string;
  createdAt: Instant;
  usedAt: Instant;
  /** When the user last authenticated. */
  confirmedAt: Instant;
  /** Activity extends this, up to `endsAt`. */
  expiresAt: Instant;
  endsAt: Instant;
}

/** A sign-in that has passed the first factor, and waits for the second. */
export interface ChallengeRow {
  tokenHash: string;
  userId: string;
  remember: 0 | 1;
  expiresAt: Instant;
}

/** A user's latest JWT from Strapi. */
export interface StrapiGrantRow {
  userId: string;
  sealedJwt: string;
  /** What their Strapi role last mapped to. */
  mappedRole: string | null;
  checkedAt: Instant;
  expiresAt: Instant;
}

export interface SecondFactorRow {
  userId: string;
  /** Encrypted. */
  secret: string;
  /** Null until a first code has shown that the app has the secret. */
  enabledAt: Instant | null;
  /** The time step of the last code that was accepted. */
  lastStep: number;
}

export interface PasskeyRow {
  id: string;
  userId: string;
  /** Chosen by the authenticator. In base64url, like `publicKey`. */
  credentialId: string;
  /** The host name that it was made for, and works on. */
  rpId: string;
  /** A COSE key. */
  publicKey: string;
  /** The last signature counter. Passkeys that sync between devices leave it at 0. */
  counter: number;
  /** JSON: how a browser can reach the authenticator. */
  transports: string;
  name: string;
  createdAt: Instant;
  usedAt: Instant | null;
}

export interface ProviderRow {
  id: string;
  name: string;
  isEnabled: 0 | 1;
  /** Encrypted. */
  clientSecret: string;
  /** JSON. */
  settings: string;
  createdAt: Instant;
}

/** An OAuth flow that is waiting for the provider's callback. */
export interface ProviderFlowRow {
  stateHash: string;
  /** A hash of the cookie of the browser that started it. */
  browserHash: string;
  provider: string;
  /** Who wants to link the identity. Null for a sign-in. */
  userId: string | null;
  /** Encrypted JSON: the state, the PKCE verifier and the nonce. */
  checks: string;
  expiresAt: Instant;
}

export interface IdentityRow {
  /** A provider's id, or the name of another account system. */
  provider: string;
  subject: string;
  userId: string;
  /** The address or name at the provider when it was linked. For display only. */
  label: string;
  createdAt: Instant;
}

export interface ApiTokenRow {
  id: string;
  tokenHash: string;
  userId: string;
  name: string;
  /** JSON: a list, or null for all of the owner's permissions. */
  permissions: string;
  createdAt: Instant;
  usedAt: Instant | null;
  expiresAt: Instant;
}

export interface SignInFailureRow {
  id: string;
  account: string;
  network: string;
  createdAt: Instant;
}

export interface LinkRow {
  tokenHash: string;
  purpose: string;
  /** Null where there is no account yet. */
  userId: string | null;
  email: string;
  /** JSON. */
  data: string;
  expiresAt: Instant;
}

/** Someone who is not signed in has asked for an email. */
export interface MailRequestRow {
  id: string;
  /** A hash of the address and the kind of mail. */
  mailbox: string;
  network: string;
  createdAt: Instant;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    apiTokens: ApiTokenRow;
    challenges: ChallengeRow;
    identities: IdentityRow;
    links: LinkRow;
    mailRequests: MailRequestRow;
    passkeys: PasskeyRow;
    providerFlows: ProviderFlowRow;
    providers: ProviderRow;
    recoveryCodes: { userId: string; codeHash: string };
    secondFactors: SecondFactorRow;
    sessions: SessionRow;
    signInFailures: SignInFailureRow;
    strapiGrants: StrapiGrantRow;
    usedChallenges: { challengeHash: string; expiresAt: Instant };
  }
}

export const tables: TableList = {
  sessions: { kind: 'data', createdIn: '0001-initial' },
  strapiGrants: { kind: 'data', createdIn: '0001-initial' },
  challenges: { kind: 'data', createdIn: '0001-initial' },
  secondFactors: { kind: 'data', createdIn: '0001-initial' },
  recoveryCodes: { kind: 'data', createdIn: '0001-initial' },
  passkeys: { kind: 'data', createdIn: '0007-passkeys' },
  usedChallenges: { kind: 'data', createdIn: '0007-passkeys' },
  apiTokens: { kind: 'data', createdIn: '0001-initial' },
  signInFailures: { kind: 'data', createdIn: '0001-initial' },
  links: { kind: 'data', createdIn: '0001-initial' },
  mailRequests: { kind: 'data', createdIn: '0001-initial' },
  providers: { kind: 'data', createdIn: '0001-initial' },
  providerFlows: { kind: 'data', createdIn: '0001-initial' },
  identities: { kind: 'data', createdIn: '0001-initial' },
};
