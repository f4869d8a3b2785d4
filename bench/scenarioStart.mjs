import { createRequire } from 'node:module';

const ROUNDS = 20;

/**
 * Prints how long the built QA kit takes to start a scenario.
 *
 * @returns {Promise<void>}
 */
export async function measureScenarioStart() {
  const loadStart = performance.now();
  const { startScenario } = createRequire(import.meta.url)('countersign/testing');
  const loading = performance.now() - loadStart;

  const rounds = [];

  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    const scenario = await startScenario();
    const started = performance.now() - start;

    await scenario.signedInAs('requester');
    rounds.push({ started, signedIn: performance.now() - start });
    await scenario.close();
  }

  const [first, ...later] = rounds;

  console.log(`Starting a scenario, in ms, after ${Math.round(loading)} ms to load the kit`);
  console.table({
    first: summarise(first ? [first] : []),
    [`median of the next ${ROUNDS}`]: summarise(later),
  });
}

/**
 * @param {{ started: number, signedIn: number }[]} rounds
 * @returns {Record<string, number>}
 */
function summarise(rounds) {
  return {
    started: median(rounds.map(({ started }) => started)),
    'and signed in': median(rounds.map(({ signedIn }) => signedIn)),
  };
}

/**
 * @param {number[]} values
 * @returns {number}
 */
function median(values) {
  return Math.round(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN);
}
