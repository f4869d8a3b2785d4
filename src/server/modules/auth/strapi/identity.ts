import { emailSchema } from '@contract/auth/sessionInputs';
import { limits } from '@contract/limits';
import { HttpError } from '@server/platform/errors/HttpError';

import type { ExternalIdentity } from '../identities/identities';
import type { StrapiSettings } from './settings';
import { type StrapiUser, verifyJwt } from './verifyJwt';

export const STRAPI_PROVIDER = 'strapi';

export interface StrapiIdentity extends ExternalIdentity {
  email: string;
  name: string;
}

export async function readConfirmedUser(strapi: StrapiSettings, jwt: string): Promise<StrapiUser> {
  const user = await verifyJwt(strapi, jwt);

  if (!user) {
    throw new HttpError('strapi_refused', 'Strapi does not accept this JWT.');
  }

  if (!user.confirmed) {
    throw new HttpError('strapi_unconfirmed', 'The address is not confirmed in Strapi.');
  }

  return user;
}

export function identityOf({ documentId, email, username, confirmed }: StrapiUser): StrapiIdentity {
  const address = emailSchema.safeParse(email);

  if (!address.success) {
    throw new HttpError('provider_address_missing', 'Strapi gave no usable address.');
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
