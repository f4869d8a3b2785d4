import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

import { loadEnvironment } from '@server/platform/config/environment';
import { readSettingNames } from '@tests/support/readSettingNames';

const FILE = '.env.example';

test('.env.example names every setting, and nothing else', () => {
  const listed = Object.keys(parseEnv(readFileSync(FILE, 'utf8')));

  expect(listed.sort()).toEqual([...readSettingNames(), 'DEMO_PASSWORD'].sort());
});

test('an unedited copy of it leaves every default as it is', () => {
  expect(loadEnvironment(FILE, {})).toEqual({});
});
