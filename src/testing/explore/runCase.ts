import { sessionExpired } from '@client/api/gate';
import { selectUserId } from '@client/features/session';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { RunningScenario, type Scenario, type ScenarioOptions } from '../scenario/RunningScenario';
import { sessionVerbs } from '../verbs/sessionVerbs';
import { FaultInjector, type SeenCall, type PlannedFault } from './FaultInjector';
import { type Effects, Invariants } from './Invariants';

export type Flow = (app: Scenario) => Promise<void>;

export interface CaseResult {
  seen: SeenCall[];
  effects: Effects;
  error?: unknown;
}

/** A person tries again after these. The last two follow a response that was lost. */
const RETRIED_CODES = ['unreachable', 'sign_in_timed_out', 'provider_flow_invalid'];

const MAX_ATTEMPTS = 4;

/** Runs the flow once with these faults, and does what a person would do after each. */
export async function runCase(
  flow: Flow,
  options: ScenarioOptions,
  plan: PlannedFault[],
  baseline?: Effects,
): Promise<CaseResult> {
  const invariants = new Invariants(() => scenario);
  const injector = new FaultInjector(plan, () => scenario, invariants.send);
  const recovering = new Set<HeadlessTab>();
  let effects: Effects = {};

  async function retrying(run: () => unknown, first: Promise<unknown>): Promise<unknown> {
    for (let attempt = 1, result = first; ; attempt++, result = run() as Promise<unknown>) {
      try {
        return await result;
      } catch (error) {
        const isRetried = error instanceof ActionError && RETRIED_CODES.includes(error.code ?? '');

        if (!isRetried || attempt > Math.min(injector.injected, MAX_ATTEMPTS)) {
          throw error;
        }
      }
    }
  }

  function signInAgain(tab: HeadlessTab): void {
    const { lastAccount, lastProvider, world } = tab.browser;
    const verbs = sessionVerbs(tab);
    const key = world.keys.get(selectUserId(tab.state) ?? '');
    const signIn = (): Promise<void> =>
      lastProvider && !lastAccount
        ? verbs.signInWithProvider(lastProvider.providerId, lastProvider.subject)
        : verbs.signIn(lastAccount, { key });

    recovering.add(tab);
    // If this fails, the flow's own wait times out and shows why.
    void retrying(signIn, signIn())
      .catch(() => undefined)
      .finally(() => recovering.delete(tab));
  }

  const scenario: RunningScenario = await RunningScenario.start(options, {
    intercept: injector.intercept,
    runVerb(_name, run) {
      const result = run();

      return result instanceof Promise ? retrying(run, result) : result;
    },
    onRecord(tab, action) {
      const { network } = tab.browser;

      if (sessionExpired.match(action) && injector.expired.delete(network)) {
        recovering.add(tab);
        queueMicrotask(() => signInAgain(tab));
      }

      // The flow's own waits are not about these.
      if (recovering.has(tab) && /^(session|calls)\//.test(action.type)) {
        tab.consumed.add(action);
      }

      invariants.onAction(tab, action);
    },
  });

  const error = await scenario
    .play(async (app) => {
      await flow({
        ...app,
        expireSessions: () => (injector.expired.clear(), app.expireSessions()),
      });
      effects = await invariants.check(baseline);
    })
    .then(
      () => undefined,
      (cause: unknown) => cause ?? new Error('The flow rejected.'),
    );

  return { seen: injector.seen, effects, error };
}
