import type { AccountSystem } from './accountSystem';
import { canSignIn } from './identities/identities';
import { listOffered } from './providers/providers';
import { allowsRegistration, readSignInPolicy } from './signInPolicy/signInPolicy';

export const builtInAccounts: AccountSystem = {
  usesLocalPasswords: true,
  canSignIn,
  resetLinkPurpose: 'choose a password for',
  maxSessionSeconds: async () => Infinity,
  describeSignIn: async ({ db, settings }) => ({
    canRegister: settings.smtpUrl !== undefined && allowsRegistration(await readSignInPolicy(db)),
    providers: await listOffered(db),
  }),
};
