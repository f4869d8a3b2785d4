import { createRequire } from 'node:module';

import type * as Kit from '@testing/index';

import type { Comparison } from './Comparison';

const ROUNDS = 20;

export async function* measureScenarioStart(): AsyncGenerator<Comparison> {
  const times: number[] = [];

  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    const kit = createRequire(__filename)('countersign/testing') as typeof Kit;
    const scenario = await kit.startScenario();

    await scenario.signedInAs('requester');
    times.push(performance.now() - start);
    await scenario.close();
  }

  const [first = NaN, ...later] = times;

  yield {
    what: 'a QA scenario started, and a user signed in',
    beside: 'the first, which loads the kit',
    unit: 'ms',
    rounds: later.map((time) => [time, first]),
  };
}
