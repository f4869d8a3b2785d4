import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { parse } from 'csv-parse/sync';
import ts from 'typescript';

import {
  copyWithPseudoLocale,
  pseudo,
  PSEUDO_LANGUAGE as language,
} from '@tests/support/pseudoLocale';
import { addUser } from '@tests/support/server/addUser';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import type { TestClient } from '@tests/support/server/TestClient';
import { TestMailbox } from '@tests/support/server/TestMailbox';

let copy: string;
let mailbox: TestMailbox;
let server: ServerProcess;
let admin: TestClient;

beforeAll(async () => {
  copy = copyWithPseudoLocale('server');
  mailbox = await new TestMailbox().start();

  // Runs from source, under tsx. The browser test covers the same with webpack.
  const environment = {
    SMTP_URL: mailbox.url,
    NODE_OPTIONS: `--import=${pathToFileURL(require.resolve('tsx'))}`,
    TSX_TSCONFIG_PATH: path.join(copy, 'tsconfig.json'),
  };

  const entry = path.join(copy, 'src/server/app/main.ts');

  server = await ServerProcess.start({ environment, entry, accounts: false });
  await addUser(server, { username: 'admin', role: 'admin', name: 'Ада' });
  await addUser(server, { username: 'requester', name: 'Ян' });

  admin = await server.signIn('admin');
  await admin.patch('/api/account', { language });
  await (await server.signIn('requester')).fileRequest({ title: 'Лампа', amount: '1200.50' });
}, 120_000);

afterAll(async () => {
  await server?.close();
  await mailbox?.stop();
});

async function exported(url: string) {
  const { bytes } = await admin.get(`${url}&language=${language}`);

  return parse<Record<string, string>>(bytes, { bom: true, columns: true });
}

test('the API accepts the new language, and no other', async () => {
  expect((await admin.patch('/api/account', { language })).body).toMatchObject({ language });
  expect((await admin.patch('/api/account', { language: 'tlh' })).body).toMatchObject({
    code: 'invalid_input',
  });
});

test('the OpenAPI document offers it wherever it offers Chinese', async () => {
  const document = (await admin.get('/api/openapi.json')).bytes.toString();
  const mentions = (code: string) => document.split(`"${code}"`).length - 1;

  expect(mentions('zh')).toBeGreaterThan(5);
  expect(mentions(language)).toBe(mentions('zh'));
});

test('mail is sent in it', async () => {
  await admin.post('/api/users', { email: 'new@example.com', name: 'Ия', role: 'requester' });
  await admin.post('/api/mail/test', {});

  const mails = [
    await mailbox.waitForMail('admin@example.com', /Лампа/),
    await mailbox.waitForMail('admin@example.com'),
    await mailbox.waitForMail('new@example.com'),
  ];

  expect(mails.map(({ subject }) => subject)).toEqual([
    pseudo('To decide: #1 Лампа'),
    pseudo('A test mail from Countersign'),
    pseudo('You are invited to Countersign'),
  ]);
  expect(mails[0].text).toContain('200,50 USD');

  for (const { text, html } of mails) {
    expect(text.replace(/http\S+|USD/g, '')).not.toMatch(/[a-z]/i);
    expect(html).toContain(`lang="${language}"`);
  }
});

test('exports are written in it', async () => {
  const [request] = await exported('/api/requests/export.csv?view=pending');
  const entries = await exported('/api/audit/export.csv?');

  expect(request).toMatchObject({
    [pseudo('Type')]: pseudo('Purchase order'),
    [pseudo('Status')]: pseudo('Pending'),
  });
  expect(entries.map((entry) => entry[pseudo('Action')])).toContain(pseudo('Filed a request'));

  const headers = [...Object.keys(request), ...Object.keys(entries[0])].join();

  expect(headers.replaceAll('(UTC)', '')).not.toMatch(/[a-z]/i);
});

test('a request type stores a translation into it', async () => {
  const url = '/api/request-types/work-order';
  const { definition, revision } = (await admin.get(url)).body;
  const translations = { [language]: { 'Work order': 'Наряд' } };

  await admin.put(url, { definition: { ...definition, translations }, revision });

  expect((await admin.get(url)).body.definition.translations).toEqual(translations);
});

test('a user import accepts its column headings and role names', async () => {
  const body = `${pseudo('email,name,role')}\nia@example.com,Ия,${pseudo('Approver')}\n`;

  expect((await admin.send('/api/users/import', { method: 'POST', body })).body).toMatchObject({
    users: [{ email: 'ia@example.com', name: 'Ия', role: 'approver' }],
  });
});

test('a missing or an extra key fails the type check', () => {
  const folder = path.join(copy, 'src/locales', language, 'console');
  const source = readFileSync(path.join(folder, 'ui.ts'), 'utf8');

  const variants = Object.entries({
    complete: source,
    missing: source.replace(/"cancel":.*/, ''),
    missingPlural: source.replace(/"results_other":.*/, ''),
    surplus: source.replace('"cancel":', '"surplus": "", "cancel":'),
  }).map(([name, text]) => {
    const file = path.join(folder, `${name}.ts`);

    writeFileSync(file, text);

    return file;
  });

  const { config } = ts.readConfigFile(path.join(copy, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, copy);
  const program = ts.createProgram(variants, { ...options, types: [], pathsBasePath: copy });

  const errors = variants.map((file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  );

  expect(errors).toEqual([
    [],
    [expect.stringContaining("Property 'cancel' is missing")],
    [expect.stringContaining("Property 'results_other' is missing")],
    [expect.stringMatching(/surplus"?' does not exist/)],
  ]);
});
