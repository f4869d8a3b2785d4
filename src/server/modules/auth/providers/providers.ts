import {
  offeredOf,
  type Provider,
  type ProviderSettings,
  providerSettingsSchema,
} from '@contract/auth/providers';
import type { OfferedProvider } from '@contract/bootstrap';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import { versionOf } from '@server/platform/http/versions';

import type { ProviderRow } from '../tables';

export interface ProviderWithSecret extends Provider {
  clientSecret: string;
}

export function toProvider({ id, name, isEnabled, settings, clientSecret }: ProviderRow): Provider {
  return {
    id,
    version: versionOf([name, isEnabled, settings, clientSecret]),
    name,
    isEnabled: isEnabled === 1,
    ...providerSettingsSchema.parse(JSON.parse(settings)),
  };
}

export async function listProviders(db: Database): Promise<Provider[]> {
  const rows = await db
    .selectFrom('providers')
    .selectAll()
    .orderBy('createdAt')
    .orderBy('id')
    .execute();

  return rows.map(toProvider);
}

export async function listOffered(db: Database): Promise<OfferedProvider[]> {
  return offeredOf(await listProviders(db));
}

export function readProviderRow(db: Database, id: string): Promise<ProviderRow> {
  return db
    .selectFrom('providers')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);
}

export async function openProvider(
  { db, secrets }: Pick<Context, 'db' | 'secrets'>,
  id: string,
): Promise<ProviderWithSecret> {
  const row = await readProviderRow(db, id);

  return {
    ...toProvider(row),
    clientSecret: secrets.open(row.clientSecret, clientSecretAad(id)),
  };
}

export function clientSecretAad(id: string): string {
  return `provider:${id}`;
}

export function redirectUriOf({ origin }: Pick<Context, 'origin'>, id: string): string {
  return `${origin}/connect/${id}`;
}

export function rolesGivenBy({ newcomerRole, groupRoles }: ProviderSettings): string[] {
  return [newcomerRole, ...groupRoles.map(({ role }) => role)].filter((role) => role !== null);
}

export async function assertRoleNotGiven(db: Database, key: string): Promise<void> {
  if ((await listProviders(db)).flatMap(rolesGivenBy).includes(key)) {
    throw new HttpError('role_in_provider', 'A provider gives this role to newcomers.');
  }
}
