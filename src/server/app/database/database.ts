import { type DatabaseLocation, openAndMigrate } from '@server/platform/db/database';
import type { Migrations } from '@server/platform/db/migrate';
import type { Database } from '@server/platform/db/tables';

import { up as initial } from './migrations/0001-initial';
import { up as jobs } from './migrations/0002-jobs';
import { up as drafts } from './migrations/0003-drafts';
import { up as organisation } from './migrations/0004-organisation';
import { up as search } from './migrations/0005-search';
import { up as numbers } from './migrations/0006-numbers';
import { up as passkeys } from './migrations/0007-passkeys';
import { up as webhooks } from './migrations/0008-webhooks';
import { up as chains } from './migrations/0009-chains';

/** A released migration is never edited. Each released format has a fixture in `tests/upgrade`. */
export const migrations: Migrations = {
  '0001-initial': { up: initial },
  '0002-jobs': { up: jobs },
  '0003-drafts': { up: drafts },
  '0004-organisation': { up: organisation },
  '0005-search': { up: search },
  '0006-numbers': { up: numbers },
  '0007-passkeys': { up: passkeys },
  '0008-webhooks': { up: webhooks },
  '0009-chains': { up: chains },
};

/** Opens the database and runs pending migrations. */
export function openDatabase(location: DatabaseLocation, known = migrations): Promise<Database> {
  return openAndMigrate(location, known);
}
