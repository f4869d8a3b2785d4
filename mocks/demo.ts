import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { runCommand } from '@server/app/commands/runCommand';
import { serve } from '@server/app/commands/serve';
import { openContext } from '@server/app/openContext';
import { readSettings } from '@server/app/settings';
import { demoAccounts } from '@server/modules/sampleData';
import { type Environment, loadEnvironment } from '@server/platform/config/environment';

import { startInbox } from './mail/startInbox';
import { offerSampleProviders } from './providers/sampleProviders';
import { seedDemo } from './seedDemo';

// Relative to the bundle, dist/server/demo.mjs.
const clientDir = fileURLToPath(new URL('../client/', import.meta.url));

function makeTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-demo-'));

  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

  return folder;
}

function describeAccounts(password: string): string {
  const accounts = Object.entries(demoAccounts).map(
    ([username, { name, role }]) => `  ${`${username}@example.com`.padEnd(24)}${name}, ${role}`,
  );

  return ['A demo with sample data. Sign in as:', ...accounts, `Password: ${password}\n`].join(
    '\n',
  );
}

async function runDemo(environment: Environment): Promise<void> {
  const password = environment.DEMO_PASSWORD ?? randomBytes(12).toString('base64url');

  const settings = readSettings({
    ...environment,
    // The accounts are well known, so the demo is never reachable from another machine.
    HOST: '127.0.0.1',
    DATA_DIR: environment.DATA_DIR ?? makeTemporaryFolder(),
  });

  const context = await openContext(settings);
  const outcome = await seedDemo(context, password);

  console.log(
    outcome === 'seeded'
      ? describeAccounts(password)
      : `Using ${settings.dataDir} as it is, with the accounts and passwords that it has.`,
  );

  const providers = await offerSampleProviders(context, { isNew: outcome === 'seeded' });

  await serve(context, { clientDir }).finally(providers.close);
}

runCommand(async () => {
  const environment = loadEnvironment();
  const inbox = environment.SMTP_URL ? undefined : await startInbox();

  try {
    await runDemo({
      ...environment,
      ...(inbox && { SMTP_URL: inbox.smtpUrl, MAIL_INBOX_URL: inbox.pageUrl }),
    });
  } finally {
    await inbox?.close();
  }
});
