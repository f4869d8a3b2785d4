import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

let project: string;

function write(name: string, content: string) {
  mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
  writeFileSync(path.join(project, name), content, { mode: 0o755 });
}

function run(script: string) {
  const env = { PATH: `${project}/bin:${process.env.PATH}` };
  write('main.mjs', script);

  return spawnSync(process.execPath, ['main.mjs'], { cwd: project, env, encoding: 'utf8' }).stdout;
}

/** Starts a command, signals it after its first output, and waits for all its processes to exit. */
async function interrupt(command: string, args: string[], signal: NodeJS.Signals) {
  const child = spawn(command, args, { cwd: project });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));

  await once(child.stdout, 'data');
  child.kill(signal);
  await once(child, 'close');

  return output;
}

// Exits by itself, so that a failing test leaves no process behind.
const LONG_JOB = `console.log('working'); setTimeout(() => console.log('outlived'), 20_000);`;

beforeEach(() => {
  project = mkdtempSync(path.join(tmpdir(), 'countersign-steps-'));
  cpSync(__dirname, path.join(project, 'scripts/steps'), { recursive: true });
});

afterEach(() => rmSync(project, { recursive: true, force: true }));

test('packages follow the lockfile, and are fully reinstalled only if SQLite does not load', () => {
  const install = () => run(`(await import('./scripts/steps/install.mjs')).install()`);
  const lock = (version: string) => JSON.stringify({ packages: { 'node_modules/a': { version } } });
  write('bin/npm', '#!/bin/sh\necho "npm $1"');
  write('node_modules/better-sqlite3/index.js', 'module.exports = class {};');
  write('node_modules/.package-lock.json', lock('1.0.0'));

  write('package-lock.json', lock('1.0.0'));
  expect(install()).toBe('');

  write('package-lock.json', lock('1.0.1'));
  expect(install()).toContain('npm install');

  write('package-lock.json', lock('1.0.2'));
  write('node_modules/better-sqlite3/index.js', 'throw new Error();');
  expect(install()).toContain('npm ci');
});

test('a step that failed halfway runs again, even after its inputs are restored', () => {
  const step = (input: string, body: string) => {
    write('input', input);

    return run(`import { unlessUpToDate } from './scripts/steps/stamp.mjs';
      await unlessUpToDate('stamp', ['input'], () => ${body});`);
  };

  expect(step('good', `console.log('ran')`)).toBe('ran\n');
  expect(step('good', `console.log('ran')`)).toBe('');
  step('bad', 'process.exit(1)');
  expect(step('good', `console.log('ran')`)).toBe('ran\n');
});

test('Ctrl-C during one step does not start the next', async () => {
  write('job.mjs', LONG_JOB);
  write(
    'main.mjs',
    `import { runNode } from './scripts/steps/processes.mjs';
    await runNode(['job.mjs']);
    console.log('next');`,
  );

  expect(await interrupt(process.execPath, ['main.mjs'], 'SIGINT')).toBe('working\n');
});

test('stopping npm stops its child processes', async () => {
  write('package.json', JSON.stringify({ scripts: { start: 'node main.mjs' } }));
  write(
    'main.mjs',
    `import { stopWithNpm } from './scripts/steps/processes.mjs'; stopWithNpm(); ${LONG_JOB}`,
  );

  expect(await interrupt('npm', ['start', '--silent'], 'SIGTERM')).toBe('working\n');
});
