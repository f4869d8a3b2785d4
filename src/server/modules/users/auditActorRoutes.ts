import { auditActorsSchema } from '@contract/audit/audit';
import type { Person } from '@contract/users/people';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import type { App } from '@server/platform/http/App';

const ACTORS_LISTED = 1000;

/** The audit log's filter by person. It is here because `audit` knows no users. */
export function auditActorRoutes(app: App, { db }: Context): void {
  app.get(
    '/api/audit/actors',
    {
      config: { access: 'audit.read' },
      schema: { summary: 'List the people in the audit log', response: { 200: auditActorsSchema } },
    },
    async () => ({ items: await listActors(db) }),
  );
}

function listActors(db: Database): Promise<Person[]> {
  const entries = db.selectFrom('auditEntries').select('auditEntries.id');

  return db
    .selectFrom('users')
    .select(['id', 'name'])
    .where(({ exists, ref }) => exists(entries.where('actorId', '=', ref('users.id'))))
    .orderBy('name')
    .limit(ACTORS_LISTED)
    .execute();
}
