import { readFile } from 'node:fs/promises';

import { errorCodeOf } from '@server/platform/errors/errorCode';
import { StartupError } from '@server/platform/errors/StartupError';

import { readLog } from './readLog';
import { accountOf, quote, type Step, toSteps } from './toSteps';

/** The source of a kit test that repeats what a Redux DevTools log shows, with its faults. */
export async function logToTest(file: string): Promise<string> {
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    throw new StartupError(`${file} cannot be read (${errorCodeOf(error)}).`);
  });
  const log = readLog(text);
  const lines = [
    `const tab = await app.${log.role ? `signedInAs(${accountOf(log.role)})` : "open('/login')"};`,
    ...toSteps(log).flatMap((step, index) => ['', ...toLines(step, `pending${index + 1}`)]),
  ];

  return [
    "const { withScenario } = require('countersign/testing');",
    '',
    "test('the logged session', () =>",
    '  withScenario(async (app) => {',
    ...lines.map((line) => line && `    ${line}`),
    '  }));',
  ].join('\n');
}

function toLines(step: Step, pending: string): string[] {
  const { code, call, variable, outages = [], isHeld, signIn, errorCode, expected } = step;

  if (/^(\/\/|tab\.(fillIn|signOut))/.test(code)) {
    return [code.startsWith('//') ? code : `${code};`];
  }

  // Arguments that read from the server come before the fault.
  const [, argument] = /\((await tab\.getRequest\(\w+\))/.exec(code) ?? [];
  const verb = argument ? code.replace(argument, `${pending}Request`) : code;
  const result = isHeld ? pending : verb;
  const outcome = errorCode
    ? [`await expect(${result}).rejects.toMatchObject({ code: ${quote(errorCode)} });`]
    : [
        `${variable ? `const ${variable} = ` : ''}await ${result};`,
        ...(expected ? [`expect(${variable}).toMatchObject(${quote(expected)});`] : []),
      ];

  return [
    ...(argument ? [`const ${pending}Request = ${argument};`] : []),
    ...(errorCode === 'unreachable' ? [...outages, 503] : outages).map((status) =>
      status === 0
        ? `tab.network.loseResponse(${quote(call)});`
        : `tab.network.fail(${quote(call)}, { status: ${status} });`,
    ),
    ...(isHeld
      ? [
          'await app.expireSessions();',
          `const ${pending} = ${verb};`,
          "await tab.waitFor('session/expired');",
          `await ${signIn ?? 'tab.signIn()'};`,
        ]
      : []),
    ...outcome,
  ];
}
