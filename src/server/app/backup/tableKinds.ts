import type { Tables } from '@server/platform/db/tables';

/**
 * `data` goes into a backup. A `derived` table is filled again from the data, by triggers or on
 * demand, and a `passing` one is about work in progress on this very storage.
 */
type TableKind = 'data' | 'derived' | 'passing';

/** Each table stands after those that it refers to. */
const tableKinds: Record<keyof Tables, TableKind> = {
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
  thumbnails: 'derived',
  strayBytes: 'passing',
  runningBackups: 'passing',
};

export const allTables = Object.keys(tableKinds) as (keyof Tables)[];

export const dataTables = allTables.filter((table) => tableKinds[table] === 'data');
