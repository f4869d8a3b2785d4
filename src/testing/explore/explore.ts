import { SeededRandom } from '@server/modules/sampleData';

import type { ScenarioOptions } from '../scenario/RunningScenario';
import type { SeenCall, PlannedFault } from './FaultInjector';
import { type CaseResult, type Flow, runCase } from './runCase';

export interface ExploreOptions extends Omit<ScenarioOptions, 'url'> {
  /** Picks the combinations of faults. The default is 1. */
  seed?: number;
  /** How often to run the flow at most. The default is every single fault and ten combinations. */
  runs?: number;
  /** Runs this one case, as a failure prints it. */
  faults?: PlannedFault[];
}

const DEFAULT_COMBINATIONS = 10;
const COMBINATION_SIZES = [2, 3];

/**
 * Runs a flow once as it is, then with each single fault, then with seeded combinations. Rejects
 * with the smallest case that fails.
 */
export async function explore(flow: Flow, options: ExploreOptions = {}): Promise<{ runs: number }> {
  const { seed = 1, runs: limit, faults, ...scenarioOptions } = options;
  const results: CaseResult[] = [];

  if (limit !== undefined && !(Number.isInteger(limit) && limit > 0)) {
    throw new RangeError(`runs must be a whole number above 0, and not ${limit}.`);
  }

  async function run(plan: PlannedFault[]): Promise<CaseResult> {
    const result = await runCase(flow, scenarioOptions, plan, results[0]?.effects);

    results.push(result);

    return result;
  }

  /** Leaves out one fault after another, for as long as the flow still fails. */
  async function shrink(plan: PlannedFault[], error: unknown): Promise<Error> {
    for (const smaller of plan.length > 1 ? plan.map((_, index) => plan.toSpliced(index, 1)) : []) {
      const result = await run(smaller);

      if (result.error) {
        return shrink(smaller, result.error);
      }
    }

    return describeFailure(plan, error, results.length);
  }

  const baseline = await run([]);

  if (baseline.error) {
    throw describeFailure([], baseline.error, 1);
  }

  for (const plan of faults ? [faults] : plansFor(baseline.seen, seed, limit)) {
    const { error } = await run(plan);

    if (error) {
      throw await shrink(plan, error);
    }
  }

  return { runs: results.length };
}

function plansFor(seen: SeenCall[], seed: number, runs: number | undefined): PlannedFault[][] {
  const random = new SeededRandom(`${seed}:`);
  // Writes come first, since `runs` may not reach every call.
  const singles = seen
    .toSorted((one, other) => rankOf(one) - rankOf(other))
    .flatMap(({ kinds, ...call }) => kinds.map((kind): PlannedFault => ({ kind, ...call })));
  const count = singles.length === 0 ? 0 : (runs ?? singles.length + DEFAULT_COMBINATIONS + 1) - 1;

  function combine(): PlannedFault[] {
    const plan: PlannedFault[] = [];

    for (let left = random.pick(COMBINATION_SIZES); left > 0; left--) {
      const fault = { ...random.pick(singles) };

      // A second fault on the same call meets its retry.
      while (
        plan.some(
          ({ call, browser, nth }) =>
            call === fault.call && browser === fault.browser && nth === fault.nth,
        )
      ) {
        fault.nth += 1;
      }

      plan.push(fault);
    }

    return plan;
  }

  return Array.from({ length: count }, (_, index) => {
    const single = singles[index];

    return single ? [single] : combine();
  });
}

function rankOf({ call }: SeenCall): number {
  return call.startsWith('GET') ? 2 : Number(call === 'POST /api/session');
}

function describeFailure(plan: PlannedFault[], cause: unknown, runs: number): Error {
  const { message = String(cause), stack = '' } = cause as Partial<Error>;
  const faults = plan.map(
    ({ kind, call, browser, nth }) =>
      `      { kind: '${kind}', call: '${call}', browser: ${browser}, nth: ${nth} },`,
  );
  const lines =
    plan.length === 0
      ? ['The flow fails with no fault at all:']
      : [
          `The flow failed after ${runs} runs. This is the smallest case:`,
          '',
          '  await explore(flow, {',
          '    faults: [',
          ...faults,
          '    ],',
          '  });',
        ];
  const error = new Error([...lines, '', message].join('\n'));

  error.stack = [
    `Error: ${error.message}`,
    ...stack
      .split('\n')
      .filter((line) => /^\s+at /.test(line))
      .slice(0, 3),
  ].join('\n');

  return Object.assign(error, { faults: plan });
}
