import { emailSchema } from '@contract/inputs/session';
import { limits } from '@contract/limits';

import type { OutsideIdentity } from '../identities/identities';
import { ProblemError } from '../problems/ProblemError';
import type { StrapiSettings } from '../settings/strapiSettings';
import { type StrapiUser, verifyJwt } from './verifyJwt';

export const STRAPI_PROVIDER = 'strapi';

export interface StrapiIdentity extends OutsideIdentity {
  email: string;
  name: string;
}

export async function readConfirmedUser(strapi: StrapiSettings, jwt: string): Promise<StrapiUser> {
  const user = await verifyJwt(strapi, jwt);

  if (!user) {
    throw new ProblemError('strapi_refused', 'Strapi does not accept this JWT.');
  }

  if (!user.confirmed) {
    throw new ProblemError('strapi_unconfirmed', 'The address is not confirmed in Strapi.');
  }

  return user;
}

export function identityOf({ documentId, email, username, confirmed }: StrapiUser): StrapiIdentity {
  const address = emailSchema.safeParse(email);

  if (!address.success) {
    throw new ProblemError('provider_address_missing', 'Strapi gave no usable address.');
  }

  return {
    provider: STRAPI_PROVIDER,
    subject: documentId,
    email: address.data,
    isEmailVerified: confirmed === true,
    name: username
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, limits.titleLength)
      .toWellFormed(),
  };
}
