import { realpathSync } from 'node:fs';

import { buildWithKit } from './steps/kit.mjs';
import { root } from './steps/run.mjs';

// npm runs this to pack, to install from a git URL, and after every install in a clone. Only the
// first two need a build, and `prepack` would miss the second.
const { npm_command: command = '', npm_config_local_prefix: project = root } = process.env;
const isInstallInClone = realpathSync(project) === root && !['pack', 'publish'].includes(command);

if (!isInstallInClone) {
  await buildWithKit();
}
