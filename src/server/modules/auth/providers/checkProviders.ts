import english from '@locales/en/server/authChecks';
import { defineServerTexts } from '@locales/serverTexts';
import { SecretBox } from '@server/platform/crypto/SecretBox';
import { readSecretKey } from '@server/platform/crypto/secretKey';
import { type Check, failed, ok, skipped, warning } from '@server/platform/doctor/Check';

import { diagnose } from './diagnose';
import { listProviders, openProvider, redirectUriOf } from './providers';

const textsIn = defineServerTexts('server/authChecks', english);

export const providersCheck: Check = {
  name: 'providers',
  async run({ settings, origin, openDatabase, language }) {
    const t = textsIn(language);
    const db = await openDatabase().catch(() => undefined);
    const enabled = db ? (await listProviders(db)).filter(({ isEnabled }) => isEnabled) : [];

    if (!db || enabled.length === 0) {
      return skipped(t(db ? 'noProvider' : 'providersUnknown'));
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
      finding === 'ok' ? [] : [t(`provider.${finding}`, { name })],
    );
    const report = findings.every(({ finding }) => finding === 'ok' || finding === 'unclear')
      ? warning
      : failed;

    return problems.length > 0
      ? report(t('providerProblems', { problems: problems.join('; ') }))
      : ok(t('providersWork', { names: enabled.map(({ name }) => name).join(', ') }));
  },
};
