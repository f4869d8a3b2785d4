// node scripts/run.mjs COMMAND [ARGUMENTS]. Each command first installs and builds what it needs.
import { build, buildBenchPeers, buildWithKit } from './steps/build.mjs';
import { install } from './steps/install.mjs';
import { fail, runNode, stopWithNpm } from './steps/processes.mjs';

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
};

await (commands[name] ?? fail(`The commands are ${Object.keys(commands).join(', ')}.`))();

/** @param {string} entry */
async function serve(entry) {
  stopWithNpm();
  await build();

  // Runs in this process, so that stopping the process stops the server.
  await import(new URL(`../dist/server/${entry}`, import.meta.url).href);
}
