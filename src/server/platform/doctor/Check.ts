import english from '@locales/en/server/platformChecks';
import { DEFAULT_LANGUAGE, type Language } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Translate } from '@locales/translate';

import type { Context } from '../context';
import type { Database } from '../db/tables';
import { describeError } from '../errors/describeError';

const textsIn = defineServerTexts('server/platformChecks', english);

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  message: string;
}

/** A site whose server need not be running, nor its database reachable. */
export interface Examined extends Pick<Context, 'settings' | 'origin' | 'now'> {
  /** Undefined if there is none yet. Rejects if it cannot be used. */
  openDatabase: () => Promise<Database | undefined>;
  /** The reader's language, and the platform's texts in it. A module brings its own. */
  language: Language;
  t: Translate<typeof english>;
}

/** Tries one thing as the product uses it, and changes no user data. If it throws, it has failed. */
export interface Check {
  name: string;
  run: (site: Examined) => Promise<Finding>;
}

export const ok = (message: string): Finding => ({ status: 'ok', message });
export const warning = (message: string): Finding => ({ status: 'warning', message });
export const failed = (message: string): Finding => ({ status: 'failed', message });
export const skipped = (message: string): Finding => ({ status: 'skipped', message });

export function runChecks(
  checks: Check[],
  site: Omit<Examined, 'language' | 't'>,
  language: Language = DEFAULT_LANGUAGE,
): Promise<(Finding & { name: string })[]> {
  const t = textsIn(language);

  return Promise.all(
    checks.map(async ({ name, run }) => {
      const { status, message } = await run({ ...site, language, t }).catch((error: unknown) =>
        failed(t('error', { reason: describeError(error).message })),
      );

      return { name, status, message: message.replace(/\s+/g, ' ') };
    }),
  );
}
