import { countTests } from './steps/runTests.mjs';

const runs = ['.cache/reports', '.cache/postgres-reports', '.cache/cluster-reports'].map(
  countTests,
);
const passed = runs.reduce((sum, run) => sum + run.passed, 0);
const failed = runs.reduce((sum, run) => sum + run.failed, 0);

console.log(`\nIn all:\n${passed} passed, ${failed} failed`);
