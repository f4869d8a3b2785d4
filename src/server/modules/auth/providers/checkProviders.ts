import type { ProviderTestResult } from '@contract/auth/providers';
import { SecretBox } from '@server/platform/crypto/SecretBox';
import { readSecretKey } from '@server/platform/crypto/secretKey';
import { type Check, failed, ok, skipped, warning } from '@server/platform/doctor/Check';

import { diagnose } from './diagnose';
import { listProviders, openProvider, redirectUriOf } from './providers';

const advice: Record<Exclude<ProviderTestResult['finding'], 'ok'>, string> = {
  wrongClient: 'refuses the client ID or secret',
  unreachable: 'cannot be reached',
  insecure: 'names an address that is not https',
  wrongIssuer: 'names another issuer',
  noDiscovery: 'has no discovery document at its issuer',
  unclear: 'gives a response that proves nothing, so try signing in',
};

export const providersCheck: Check = {
  name: 'providers',
  async run({ settings, origin, openDatabase }) {
    const db = await openDatabase().catch(() => undefined);
    const enabled = db ? (await listProviders(db)).filter(({ isEnabled }) => isEnabled) : [];

    if (!db || enabled.length === 0) {
      return skipped(db ? 'No provider is switched on.' : 'They are listed in the database.');
    }

    const secrets = new SecretBox(await readSecretKey(settings));
    const findings = await Promise.all(
      enabled.map(async ({ id, name }) => ({
        name,
        finding: await diagnose(
          await openProvider({ db, secrets }, id),
          redirectUriOf({ origin }, id),
        ),
      })),
    );
    const problems = findings.flatMap(({ name, finding }) =>
      finding === 'ok' ? [] : [`${name} ${advice[finding]}`],
    );
    const report = findings.every(({ finding }) => finding === 'ok' || finding === 'unclear')
      ? warning
      : failed;

    return problems.length > 0
      ? report(`${problems.join('; ')}. See Admin, Providers.`)
      : ok(`${enabled.map(({ name }) => name).join(', ')}: the client ID and secret are accepted.`);
  },
};
