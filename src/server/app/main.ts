import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { loadEnvironment } from '@server/platform/config/environment';

import { readCommand } from './commands/commandLine';
import { doctor } from './commands/doctor';
import { logToTest } from './commands/logToTest/logToTest';
import { newExtension } from './commands/newExtension';
import { resetPassword } from './commands/resetPassword';
import { rotateSigningKeyCommand } from './commands/rotateSigningKey';
import { runBackupCommand } from './commands/runBackupCommand';
import { runCommand } from './commands/runCommand';
import { serve } from './commands/serve';
import { usage } from './commands/usage';
import { verify } from './commands/verify';
import { openContext } from './openContext';
import { readSettings } from './settings';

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

    case 'doctor': {
      const { lines, isHealthy } = await doctor(readSettings(loadEnvironment()));

      process.exitCode = isHealthy ? 0 : 1;

      return console.log(lines.join('\n'));
    }

    case 'verify':
      return console.log(await verify(command));
    case 'rotate-signing-key':
      return console.log(await rotateSigningKeyCommand(readSettings(loadEnvironment())));
    case 'log-to-test':
      return console.log(await logToTest(command.file));
    case 'new-extension':
      return console.log(
        await newExtension(command.folder, fileURLToPath(new URL('.', manifestUrl))),
      );

    case 'backup':
    case 'restore':
    case 'check': {
      const { summary, errors } = await runBackupCommand(readSettings(loadEnvironment()), command);

      errors.forEach((error) => console.error(error));
      process.exitCode = errors.length === 0 ? 0 : 1;

      return console.log(summary);
    }

    case 'serve': {
      const context = await openContext(readSettings(loadEnvironment()));

      return serve(context, { clientDir });
    }
  }
});
