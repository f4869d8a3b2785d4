import { allHold, type Facts, isUnderThreshold } from '@contract/requests/conditions';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import type { Step } from './step';

/**
 * The steps of `policy` that a request calls for. `form` is the revision that it was written under.
 * If none applies it gets a step that names nobody, and is stuck: nothing is approved by itself.
 */
export function stepsFor(policy: TypeDefinition, facts: Facts, form = policy): Step[] {
  const { defaultCurrency } = policy;
  const steps = policy.steps
    .filter(
      (step) =>
        !isUnderThreshold(step, facts) && allHold(step.when, { ...form, defaultCurrency }, facts),
    )
    .map(({ threshold, when, ...step }) => step);

  return steps.length > 0 ? steps : [{ name: policy.name, roles: [], userIds: [] }];
}
