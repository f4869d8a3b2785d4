// npm runs this to pack, to install from a git URL, to link, and after every install in a clone. All
// but the last need a build, and `prepack` would see only the first.
import { existsSync, realpathSync } from 'node:fs';

// An extension links to the installed package, which is built already and has no other script.
if (existsSync(new URL('steps', import.meta.url))) {
  const { buildWithKit } = await import('./steps/build.mjs');
  const { root } = await import('./steps/processes.mjs');
  const { npm_command: command = '', npm_config_local_prefix: project = root } = process.env;

  if (realpathSync(project) !== root || ['pack', 'publish'].includes(command)) {
    await buildWithKit();
  }
}
