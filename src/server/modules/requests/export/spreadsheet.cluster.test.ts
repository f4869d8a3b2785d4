import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

import { fileSampleOrders } from '@tests/support/server/fileSampleOrders';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { temporaryFolder } from '@tests/support/temporaryFolder';

const startServer = serverPerTest();

/** Has LibreOffice, set to a locale, open an export and work out formulas beside its cells. */
async function calculate(
  locale: string,
  file: { name: string; bytes: Buffer; filter?: string },
  formulas: string[],
) {
  const { path: folder, remove } = await temporaryFolder();
  const inFolder = (...names: string[]) => path.join(folder, ...names);
  const convert = (...args: string[]) =>
    promisify(execFile)(
      'soffice',
      [`-env:UserInstallation=${pathToFileURL(inFolder('profile'))}`, '--headless', ...args],
      { cwd: folder },
    );

  mkdirSync(inFolder('profile/user'), { recursive: true });
  writeFileSync(
    inFolder('profile/user/registrymodifications.xcu'),
    `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>${locale}</value></prop></item></oor:items>`,
  );
  writeFileSync(inFolder(file.name), file.bytes);
  await convert(
    ...(file.filter ? [`--infilter=CSV:${file.filter}`] : []),
    '--convert-to',
    'fods',
    file.name,
  );

  // The formulas go on a new first sheet, which is the one that is saved as text.
  const rows = formulas.map(
    (formula) =>
      `<table:table-row><table:table-cell table:formula='of:=${formula}'/></table:table-row>`,
  );

  writeFileSync(
    inFolder('sums.fods'),
    readFileSync(inFolder('Requests.fods'), 'utf8').replace(
      '<table:table ',
      (start) => `<table:table table:name="Sums">${rows.join('')}</table:table>${start}`,
    ),
  );
  await convert(
    '--convert-to',
    'csv:Text - txt - csv (StarCalc):9,34,76,1,,0,false,true,false,false,false,1',
    'sums.fods',
  );

  const results = readFileSync(inFolder('sums-Sums.csv'), 'utf8');

  await remove();

  return results.trim().split('\n');
}

const lookUp = (supplier: string) =>
  `INDEX([$Requests.A1:.A9];MATCH(${supplier};[$Requests.K1:.K9];0))`;
const SUM = 'SUM([$Requests.E1:.E9])';

describe.each([
  ['en-US', '1012.75', 'separator=comma&decimalMark=point', 44],
  ['de-DE', '1012,75', 'separator=semicolon&decimalMark=comma', 59],
])('in %s', (locale, sum, csvOptions, separator) => {
  async function download(url: string) {
    const admin = await (await startServer()).signIn('admin');

    await fileSampleOrders(admin);

    return (await admin.get(`/api/requests/${url}&type=expense&sort=oldest`)).bytes;
  }

  test('the workbook adds up, and its suppliers are found', async () => {
    const file = { name: 'Requests.xlsx', bytes: await download('export.xlsx?view=all') };
    const formulas = [
      SUM,
      'SUM([$&apos;Line items&apos;.H1:.H9])',
      lookUp('"007"'),
      lookUp('"4711"'),
      'MONTH([$Requests.L2])',
      '[$Requests.C2]',
      'COUNT([$Requests.H1:.H9])',
    ];

    expect(await calculate(locale, file, formulas)).toEqual([sum, sum, '1', '2', '3', '=1+1', '2']);
  }, 180_000);

  test('so does the CSV, with the options for it', async () => {
    const file = {
      name: 'Requests.csv',
      bytes: await download(`export.csv?${csvOptions}&text=unmarked`),
      filter: `${separator},34,76`,
    };

    expect(await calculate(locale, file, [SUM, lookUp('4711'), '[$Requests.C2]'])).toEqual([
      sum,
      '2',
      "'=1+1",
    ]);
  }, 180_000);
});
