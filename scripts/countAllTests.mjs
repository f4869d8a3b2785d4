import { countTests } from './steps/runTests.mjs';

const runs = ['reports', 'sweep-reports', 'postgres-reports', 'cluster-reports'].map((folder) =>
  countTests(`.cache/${folder}`),
);
const passed = runs.reduce((sum, run) => sum + run.passed, 0);
const failed = runs.reduce((sum, run) => sum + run.failed, 0);

console.log(`\nIn all:\n${passed} passed, ${failed} failed`);
