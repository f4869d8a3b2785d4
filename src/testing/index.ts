import { pageActions } from './pageActions';
import { RunningScenario } from './scenario/RunningScenario';
import type { Actions, Scenario, ScenarioOptions } from './types';

export { explore } from './explore/explore';
export type * from './types';

export const actions: Actions = pageActions;

/** Starts a scenario, which the caller must close. */
export async function startScenario(options: ScenarioOptions = {}): Promise<Scenario> {
  return (await RunningScenario.start(options)).toApp();
}

/** Runs a flow in a scenario of its own, and closes that however the flow ends. */
export async function withScenario(
  flow: (scenario: Scenario) => Promise<void>,
  options: ScenarioOptions = {},
): Promise<void> {
  const scenario = await RunningScenario.start(options);

  await scenario.play(flow);
}
