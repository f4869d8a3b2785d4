import type { IncomingMessage } from 'node:http';

import { type ErrorStatuses, sharedErrorStatuses } from '@contract/http/errors';
import { type BuiltInRole, type Permission, permissions } from '@contract/permissions';

import type { Environment } from './config/environment';
import type { Settings } from './config/settings';
import type { Context } from './context';
import type { SealedColumn } from './crypto/sealedColumns';
import type { TableList } from './db/tables';
import type { Check } from './doctor/Check';
import type { Subscribers } from './events/events';
import type { App } from './http/App';
import type { Job } from './jobs/Job';

type Plugin = (app: App, context: Context) => void | Promise<void>;

/** All that a module adds to the server. `app/modules.ts` lists them. */
export interface Module {
  /** Reads the settings that it has added to `Settings`. */
  settings?: (environment: Environment) => Partial<Settings>;
  /** The permissions that it defines, each with the built-in roles that have it beside admin. */
  permissions?: Partial<Record<Permission, Exclude<BuiltInRole, 'admin'>[]>>;
  /** The tables that it owns, for backups. */
  tables?: TableList;
  /** The error codes that it has added to `ErrorCodes`. */
  errorStatuses?: ErrorStatuses;
  /** Adds its built-in rows, at every start. */
  seed?: (context: Context) => Promise<void>;
  /** Fastify hooks for the routes of every module. */
  hooks?: Plugin[];
  routes?: Plugin[];
  /** May change a request before it is routed. */
  beforeRouting?: (request: IncomingMessage) => void;
  jobs?: Job[];
  /** Where it keeps encrypted values, for a rotation of the secret key. */
  sealedColumns?: SealedColumn[];
  /** What `countersign doctor` and the status page try. */
  checks?: Check[];
  subscribers?: Subscribers;
}

/** The product's own permissions in the order of the roles page, then those of extensions. */
export function listPermissions(modules: readonly Module[]): Permission[] {
  const declared = modules.flatMap((module) => Object.keys(module.permissions ?? {}));

  return [...new Set([...permissions, ...(declared as Permission[])])];
}

export function listErrorStatuses(modules: readonly Module[]): ErrorStatuses {
  return modules.reduce<ErrorStatuses>(
    (all, module) => ({ ...all, ...module.errorStatuses }),
    sharedErrorStatuses,
  );
}
