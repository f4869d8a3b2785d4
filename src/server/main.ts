import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { addSampleData } from '@mocks/sampleData';

import { readCommand, usage } from './command/commandLine';
import { resetPassword } from './command/resetPassword';
import { runCommand } from './command/runCommand';
import { serve } from './command/serve';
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

    case 'serve': {
      const context = await openContext(readSettings(loadEnvironment()));

      return serve(context, { clientDir, addSampleData });
    }
  }
});
