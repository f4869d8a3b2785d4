// node scripts/run.mjs COMMAND [ARGUMENTS]. Each command first installs and builds what it needs.
import { realpathSync } from 'node:fs';

import { build, buildBenchPeers, buildWithKit } from './steps/build.mjs';
import { install } from './steps/install.mjs';
import { fail, root, runNode, stopWithNpm } from './steps/processes.mjs';

// Removed from argv, so that the server sees only its own arguments.
const [name = ''] = process.argv.splice(2, 1);

/** @type {Record<string, () => Promise<void>>} */
const commands = {
  install,
  build,
  start: () => serve('countersign.mjs'),
  demo: () => serve('demo.mjs'),

  async bench() {
    await buildWithKit();
    await buildBenchPeers();

    process.exit(await runNode(['--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)]));
  },

  // npm runs this to pack, to install from a git URL, and after every install in a clone. Only the
  // first two need a build, and `prepack` would miss the second.
  async prepare() {
    const { npm_command: command = '', npm_config_local_prefix: project = root } = process.env;

    if (realpathSync(project) !== root || ['pack', 'publish'].includes(command)) {
      await buildWithKit();
    }
  },
};

await (commands[name] ?? fail(`The commands are ${Object.keys(commands).join(', ')}.`))();

/** @param {string} entry */
async function serve(entry) {
  stopWithNpm();
  await build();

  // Runs in this process, so that stopping the process stops the server.
  await import(new URL(`../dist/server/${entry}`, import.meta.url).href);
}
