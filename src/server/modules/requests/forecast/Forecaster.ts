import { limits } from '@contract/limits';
import type { StepForecast } from '@contract/requests/forecast';
import { readManagerChain } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';

import { type Approval, changeCurrentStep, currentStep } from '../rules/approval';
import { type Organisation, route } from '../rules/routing';
import { awaitedApproversOf, pastApproversOf, type Step } from '../rules/step';
import { findMembers } from '../store/organisation';

type Members = Awaited<ReturnType<typeof findMembers>>;

/** Walks requests through their steps without storing anything. It reads each recipient set once. */
export class Forecaster {
  private readonly members = new Map<string, Members>();
  private readonly managers = new Map<string, Organisation['managers']>();

  constructor(private readonly db: Database) {}

  /** A step would be stuck if its `total` is less than `needed`. */
  async walk(authorId: string, steps: Step[]): Promise<StepForecast[]> {
    const managers = this.managers.get(authorId) ?? (await readManagerChain(this.db, authorId));
    const forecasts: StepForecast[] = [];
    let approval: Approval = { authorId, status: 'pending', steps };

    this.managers.set(authorId, managers);

    for (const { name, roles, groupIds = [], quorum } of steps) {
      const everyone = quorum === 'all' ? await this.find([...roles, ...groupIds]) : [];
      const routed = route(approval, { managers, memberIds: everyone.map(({ id }) => id) });
      const step = currentStep(routed);
      const { members, needed } = step ? awaitedApproversOf(step) : { members: [], needed: 1 };
      const barred = new Set([authorId, ...pastApproversOf(routed.steps)]);
      const people = (await this.find(members)).filter(
        ({ id, canDecide }) => canDecide && !barred.has(id),
      );

      // If every candidate must approve, they are known to be barred from the later steps.
      const signatures = people.length <= needed ? people.map(({ id }) => ({ userId: id })) : [];

      forecasts.push({
        name,
        needed,
        total: people.length,
        people: people.slice(0, Math.min(limits.stepNames, needed + 4)),
      });
      approval = changeCurrentStep(routed, () => ({
        signatures,
        decision: { verdict: 'approved', userId: authorId },
      }));
    }

    return forecasts;
  }

  private async find(members: string[]): Promise<Members> {
    const key = members.join();
    const found = this.members.get(key) ?? (await findMembers(this.db, members));

    this.members.set(key, found);

    return found;
  }
}
