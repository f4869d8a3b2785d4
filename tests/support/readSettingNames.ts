import { readSettings } from '@server/app/settings';
import type { Environment } from '@server/platform/config/environment';

/** The name of every variable that the server reads as it starts. */
export function readSettingNames(): string[] {
  const names = new Set<string>();
  // Some settings are only read when these are set.
  const given: Environment = {
    S3_BUCKET: 'files',
    AWS_ACCESS_KEY_ID: 'id',
    AWS_SECRET_ACCESS_KEY: 'key',
    STRAPI_URL: 'https://cms.example.com',
  };

  readSettings(new Proxy(given, { get: (_, name: string) => (names.add(name), given[name]) }));

  return [...names];
}
