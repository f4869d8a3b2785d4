import type { AccountSystem } from '../accountSystem';
import { hasIdentityAt } from '../identities/identities';
import { secondsGranted } from './grants';
import { STRAPI_PROVIDER } from './identity';
import { revalidateUser } from './revalidateUser';
import type { StrapiSettings } from './settings';

const SPELLINGS = new Map([
  ['github', 'GitHub'],
  ['linkedin', 'LinkedIn'],
  ['twitter', 'X'],
  ['cas', 'CAS'],
  ['vk', 'VK'],
]);

export function strapiAccounts(strapi: StrapiSettings): AccountSystem {
  return {
    usesLocalPasswords: false,
    canSignIn: hasIdentityAt(STRAPI_PROVIDER),
    resetLinkPurpose: 'connect a Strapi user to',
    maxSessionSeconds: secondsGranted,
    revalidateUser: (context, userId) => revalidateUser(context, strapi, userId),
    describeSignIn: async () => ({
      strapiUrl: strapi.url,
      // Strapi decides itself who may register.
      canRegister: true,
      providers: strapi.providers.map((id) => ({
        id,
        name: SPELLINGS.get(id) ?? id.charAt(0).toUpperCase() + id.slice(1),
        kind: 'strapi',
      })),
    }),
  };
}
