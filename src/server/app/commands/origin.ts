import type { Database } from '@server/platform/db/tables';

/** So that a command in another shell, without the server's settings, prints links that work. */
export async function rememberOrigin(db: Database, value: string): Promise<void> {
  await db
    .insertInto('siteValues')
    .values({ name: 'origin', value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

export async function recallOrigin(db: Database): Promise<string | undefined> {
  const row = await db
    .selectFrom('siteValues')
    .select('value')
    .where('name', '=', 'origin')
    .executeTakeFirst();

  return row?.value;
}
