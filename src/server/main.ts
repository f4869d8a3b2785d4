import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { addSampleData } from '@mocks/sampleData';

import { readCommand } from './command/commandLine';
import { resetPassword } from './command/resetPassword';
import { runBackupCommand } from './command/runBackupCommand';
import { runCommand } from './command/runCommand';
import { serve } from './command/serve';
import { usage } from './command/usage';
import { openContext } from './context';
import { loadEnvironment } from './settings/environment';
import { readSettings } from './settings/settings';

// Both are relative to the bundle, dist/server/countersign.mjs.
const clientDir = fileURLToPath(new URL('../client/', import.meta.url));
const manifestUrl = new URL('../../package.json', import.meta.url);

function readVersion(): string {
  const manifest = JSON.parse(readFileSync(manifestUrl, 'utf8')) as { version: string };

  return manifest.version;
}

runCommand(async () => {
  const command = readCommand(process.argv.slice(2));

  switch (command.name) {
    case 'help':
      return console.log(usage);

    case 'version':
      return console.log(readVersion());

    case 'reset-password':
      return console.log(await resetPassword(readSettings(loadEnvironment()), command));

    case 'backup':
    case 'restore':
    case 'check': {
      const { summary, faults } = await runBackupCommand(readSettings(loadEnvironment()), command);

      faults.forEach((fault) => console.error(fault));
      process.exitCode = faults.length === 0 ? 0 : 1;

      return console.log(summary);
    }

    case 'serve': {
      const context = await openContext(readSettings(loadEnvironment()));

      return serve(context, { clientDir, addSampleData });
    }
  }
});
