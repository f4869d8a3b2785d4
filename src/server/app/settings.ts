import type { Environment } from '@server/platform/config/environment';
import { readPlatformSettings, type Settings } from '@server/platform/config/settings';

import { modules } from './modules';

export function readSettings(environment: Environment): Settings {
  return modules.reduce(
    (settings, module) => ({ ...settings, ...module.settings?.(environment) }),
    readPlatformSettings(environment),
  );
}
