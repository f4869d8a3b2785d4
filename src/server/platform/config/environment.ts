import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

export type Environment = Record<string, string | undefined>;

/** The process's variables, which override those in `.env`. An empty value counts as unset. */
export function loadEnvironment(path = '.env', variables: Environment = process.env): Environment {
  const fromFile = existsSync(path) ? (parseEnv(readFileSync(path, 'utf8')) as Environment) : {};
  const entries = [...Object.entries(fromFile), ...Object.entries(variables)];

  return Object.fromEntries(entries.filter(([, value]) => value?.trim()));
}
