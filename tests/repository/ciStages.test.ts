import { readFileSync } from 'node:fs';

import { stages, suites } from '../../scripts/steps/suites.mjs';

const script = readFileSync('.ci/run', 'utf8');
const workflow = readFileSync('.github/workflows/ci.yml', 'utf8');

const scriptStages = /^STAGES=\((.+)\)$/m.exec(script)?.[1].split(' ');

/** `jest unit slow` is `jest unit` and `jest slow`. */
function projectsOf(runs: string[]): string[] {
  return runs.flatMap((run) => {
    const [runner, ...projects] = run.split(' ');

    return projects.map((project) => `${runner} ${project}`);
  });
}

test('the workflow has a job for each stage of .ci/run', () => {
  expect(scriptStages).toEqual(['lint', ...Object.keys(stages)]);
  expect(/^ +stage: \[(.+)\]$/m.exec(workflow)?.[1].split(', ')).toEqual(scriptStages);
});

test('the stages run each project of every suite once, except the one on a real Strapi', () => {
  const everything = new Set(projectsOf(Object.values(suites).flat()));

  expect([...projectsOf(Object.values(stages).flat()), 'playwright strapi'].sort()).toEqual(
    [...everything].sort(),
  );
});
