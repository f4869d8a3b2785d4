import { organisationLimits } from '@contract/organisationLimits';
import type { StepForecast, Trial } from '@contract/requests/forecast';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import { readMemberships } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import { visibleTo } from '../access';
import { stepsFor } from '../rules/steps';
import { toContent } from '../store/content';
import { findType } from '../types/readTypes';
import { Forecaster } from './Forecaster';

/** Replays the type's recent requests through its saved steps and through these, and compares. */
export async function tryPolicy(db: Database, user: Actor, policy: TypeDefinition): Promise<Trial> {
  const saved = (await findType(db, policy.key))?.definition ?? policy;
  const rows = await db
    .selectFrom('requests')
    .selectAll()
    .where('type', '=', policy.key)
    .where(visibleTo(user))
    .orderBy('createdAt', 'desc')
    .orderBy('id', 'desc')
    .limit(organisationLimits.trialRequests)
    .execute();

  const groups = await readMemberships(
    db,
    rows.map(({ authorId }) => authorId),
  );
  const forecaster = new Forecaster(db);
  const affected: Trial['affected'] = [];

  for (const row of rows) {
    const facts = { ...toContent(row), groupIds: groups.get(row.authorId) ?? [] };
    const before = await forecaster.walk(row.authorId, stepsFor(saved, facts));
    const after = await forecaster.walk(row.authorId, stepsFor(policy, facts));
    const effect = {
      skipped: namesMissing(before, after),
      gained: namesMissing(after, before),
      rerouted: after
        .filter((step) =>
          before.some(
            (old) => old.name === step.name && JSON.stringify(old) !== JSON.stringify(step),
          ),
        )
        .map(({ name }) => name),
      isStuck: after.some(({ total, needed }) => total < needed),
    };

    if (
      effect.isStuck ||
      effect.skipped.length + effect.gained.length + effect.rerouted.length > 0
    ) {
      affected.push({
        id: row.id,
        number: row.number,
        reference: row.reference ?? undefined,
        title: row.title,
        ...effect,
      });
    }
  }

  return { tried: rows.length, affected };
}

function namesMissing(steps: StepForecast[], from: StepForecast[]): string[] {
  return steps.map(({ name }) => name).filter((name) => !from.some((step) => step.name === name));
}
