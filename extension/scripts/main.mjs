#!/usr/bin/env node
// `countersign-scripts build` and `countersign-scripts dev`, run in an extension's folder.
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';

import { configure } from './configure.mjs';
import { createDevServer } from './devServer.mjs';
import { finishBuild } from './finishBuild.mjs';
import { readProject } from './project.mjs';

/** @param {string | undefined} command */
async function run(command) {
  if (command !== 'build' && command !== 'dev') {
    throw new Error('Usage: countersign-scripts build | dev');
  }

  const project = readProject();
  const configurations = configure(project);

  if (configurations.length === 0) {
    throw new Error('An extension needs src/client/feature.ts, src/server/module.ts or both.');
  }

  /** @type {import('webpack').MultiCompiler} */
  const compiler = project.load('webpack')(configurations);

  // So that the server takes a build that fails for none, and not for the one before it.
  rmSync('dist/extension.json', { force: true });

  if (command === 'build') {
    const result = await promisify(compiler.run).call(compiler);

    if (!result || !(await finishBuild(project, result))) {
      throw new Error('The build failed; the reason is above.');
    }

    return console.log(`Built ${project.name}.`);
  }

  const restart = createDevServer(project.folder);
  let queue = Promise.resolve();

  // A watcher reports only the side that has changed.
  const latest = new Map();

  compiler.watch({}, (error, result) => {
    queue = queue
      .then(async () => {
        if (!result) {
          throw error;
        }

        result.stats.forEach((stats) => latest.set(stats.compilation.name, stats));
        result.stats = [...latest.values()];

        if (await finishBuild(project, result)) {
          console.log(`Built ${project.name}. Reload the page once the server is running.`);
          await restart();
        }
      })
      .catch((cause) => console.error(cause.message));
  });
}

await run(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
