import type { Tables } from '@server/platform/db/tables';

/**
 * `data` is backed up. A `derived` table is rebuilt from the data, by triggers or on demand. A
 * `transient` one tracks work in progress on this particular storage.
 */
type TableKind = 'data' | 'derived' | 'transient';

export type TableName = keyof Tables | 'outbox';

/** The migrations that created or dropped a table, if it is not in every schema version. */
const lifespans: Partial<Record<TableName, { created?: string; dropped?: string }>> = {
  outbox: { dropped: '0002-jobs' },
  jobs: { created: '0002-jobs' },
  drafts: { created: '0003-drafts' },
  userGroups: { created: '0004-organisation' },
  groupMembers: { created: '0004-organisation' },
  absences: { created: '0004-organisation' },
  typeReaders: { created: '0004-organisation' },
  requestWatchers: { created: '0004-organisation' },
  savedViews: { created: '0004-organisation' },
  notifications: { created: '0004-organisation' },
  mailPreferences: { created: '0004-organisation' },

  requestTexts: { created: '0005-search' },
  freeNumbers: { created: '0006-numbers' },
  passkeys: { created: '0007-passkeys' },
  usedChallenges: { created: '0007-passkeys' },
  webhooks: { created: '0008-webhooks' },
  webhookDeliveries: { created: '0008-webhooks' },
  signingKeys: { created: '0009-chains' },
  chainEntries: { created: '0009-chains' },
};

/** In foreign key order: each table comes after the tables that it references. */
const tableKinds: Record<TableName, TableKind> = {
  siteValues: 'data',
  counters: 'data',
  freeNumbers: 'data',
  roles: 'data',
  users: 'data',
  sessions: 'data',
  strapiGrants: 'data',
  challenges: 'data',
  secondFactors: 'data',
  recoveryCodes: 'data',
  passkeys: 'data',
  usedChallenges: 'data',
  apiTokens: 'data',
  signInFailures: 'data',
  links: 'data',
  mailRequests: 'data',
  providers: 'data',
  providerFlows: 'data',
  identities: 'data',
  files: 'data',
  uploads: 'data',
  drafts: 'data',
  requestTypes: 'data',
  typeRevisions: 'data',
  audienceMembers: 'data',
  requests: 'data',
  formerContents: 'data',
  attachments: 'data',
  requestDeciders: 'data',
  requestEvents: 'data',
  signingKeys: 'data',
  chainEntries: 'data',
  userGroups: 'data',
  groupMembers: 'data',
  absences: 'data',
  typeReaders: 'data',
  requestWatchers: 'data',
  savedViews: 'data',
  notifications: 'data',
  mailPreferences: 'data',
  requestTexts: 'data',
  webhooks: 'data',
  webhookDeliveries: 'data',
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

/** `schema` is the last migration applied to the database. */
export function dataTablesOf(schema: string): TableName[] {
  return allTables.filter((table) => {
    const { created = '', dropped } = lifespans[table] ?? {};

    return tableKinds[table] === 'data' && schema >= created && !(dropped && schema >= dropped);
  });
}
