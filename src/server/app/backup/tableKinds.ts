import type { Tables } from '@server/platform/db/tables';

/**
 * `data` goes into a backup. A `derived` table is filled again from the data, by triggers or on
 * demand, and a `transient` one is about work in progress on this very storage.
 */
type TableKind = 'data' | 'derived' | 'transient';

export type TableName = keyof Tables | 'outbox';

/** The migrations that created and dropped a table, where it is not in every format. */
const lifespans: Partial<Record<TableName, { created?: string; dropped?: string }>> = {
  outbox: { dropped: '0002-jobs' },
  jobs: { created: '0002-jobs' },
};

/** Each table stands after those that it refers to. */
const tableKinds: Record<TableName, TableKind> = {
  siteValues: 'data',
  counters: 'data',
  roles: 'data',
  users: 'data',
  sessions: 'data',
  strapiGrants: 'data',
  challenges: 'data',
  secondFactors: 'data',
  recoveryCodes: 'data',
  apiTokens: 'data',
  signInFailures: 'data',
  links: 'data',
  mailRequests: 'data',
  providers: 'data',
  providerFlows: 'data',
  identities: 'data',
  files: 'data',
  uploads: 'data',
  requestTypes: 'data',
  typeRevisions: 'data',
  audienceMembers: 'data',
  requests: 'data',
  formerContents: 'data',
  attachments: 'data',
  requestDeciders: 'data',
  requestEvents: 'data',
  queueTotals: 'data',
  decisionTotals: 'data',
  idempotencyKeys: 'data',
  auditEntries: 'data',
  outbox: 'data',
  jobs: 'data',
  thumbnails: 'derived',
  strayBytes: 'transient',
  runningBackups: 'transient',
};

export const allTables = Object.keys(tableKinds) as TableName[];

/** `schema` is the last migration that the database has been through. */
export function dataTablesOf(schema: string): TableName[] {
  return allTables.filter((table) => {
    const { created = '', dropped } = lifespans[table] ?? {};

    return tableKinds[table] === 'data' && schema >= created && !(dropped && schema >= dropped);
  });
}
