import { randomUUID } from 'node:crypto';

import type { StrapiUserValues } from './StrapiControl';

const JWT_SECONDS = 2 * 60 * 60;

export interface User extends StrapiUserValues {
  id: number;
  documentId: string;
  provider: string;
  code?: string;
}

export function reject(message: string, statusCode = 400): never {
  throw Object.assign(new Error(message), { statusCode });
}

/** The fake's users, with their JWTs and mailed codes. */
export class FakeStrapiUsers {
  private readonly users: User[] = [];
  private readonly holders = new Map<string, User>();

  find(identifier = ''): User | undefined {
    return this.users.find(
      ({ email, username }) => email === identifier.toLowerCase() || username === identifier,
    );
  }

  add(values: StrapiUserValues, provider = 'local'): User {
    const id = this.users.length + 1;
    const user = { id, documentId: randomUUID(), provider, confirmed: true, ...values };

    this.users.push(user);

    return user;
  }

  setPassword(user: User, { password, passwordConfirmation }: Record<string, string>): object {
    if (password !== passwordConfirmation) {
      reject('Passwords do not match');
    }

    return this.issueJwt(Object.assign(user, { password }));
  }

  issueJwt(user: User): object {
    if (user.blocked) {
      reject('Your account has been blocked by an administrator');
    }

    const claims = { id: user.id, exp: Math.floor(Date.now() / 1000) + JWT_SECONDS };
    const jwt = `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.${randomUUID()}`;

    this.holders.set(`Bearer ${jwt}`, user);

    return { jwt, user: { id: user.id } };
  }

  authenticate(authorization: string | undefined): User {
    const user = this.holders.get(authorization ?? reject('Forbidden', 403));

    return user && !user.blocked ? user : reject('Missing or invalid credentials', 401);
  }

  spendCode(code = ''): User {
    const user = this.users.find((each) => each.code === code) ?? reject('Incorrect code provided');

    return Object.assign(user, { code: undefined });
  }
}
