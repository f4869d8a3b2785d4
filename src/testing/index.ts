import { pageActions } from './pageActions';
import { RunningScenario } from './RunningScenario';
import type { Actions, Scenario, ScenarioOptions } from './types';

export type * from './types';

export const actions: Actions = pageActions;

/** Starts a scenario, which the caller must close. */
export function startScenario(options: ScenarioOptions = {}): Promise<Scenario> {
  return RunningScenario.start(options);
}

/** Runs a flow in a scenario of its own, and closes that however the flow ends. */
export async function withScenario(
  flow: (scenario: Scenario) => Promise<void>,
  options?: ScenarioOptions,
): Promise<void> {
  const scenario = await startScenario(options);

  try {
    await flow(scenario);
  } catch (error) {
    // A failed flow leaves faults unused, and that error must not hide the original one.
    await scenario.close().catch(() => undefined);

    throw error;
  }

  await scenario.close();
}
