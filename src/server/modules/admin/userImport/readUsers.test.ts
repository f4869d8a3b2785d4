import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';

import { readUsers } from './readUsers';

const roles = [
  { key: 'admin', names: ['Admin'], isGrantable: false },
  { key: 'approver', names: ['Approver', '审批人'], isGrantable: true },
  { key: 'requester', names: ['Requester'], isGrantable: true },
];

const CLEAN =
  'email,name,role\nann@example.com,Ann Müller,approver\nbob@example.com,"Roe, Bob",requester\n';

const USERS = [
  { email: 'ann@example.com', name: 'Ann Müller', role: 'approver' },
  { email: 'bob@example.com', name: 'Roe, Bob', role: 'requester' },
];

const read = (content: string | Uint8Array, encoding?) =>
  readUsers(
    Buffer.from(content),
    { roles, groups: [], now: 0, findAccounts: async () => [] },
    { encoding },
  );
const separatedBy = (separator: string) => CLEAN.replace(/,(?! )/g, separator);
const listOf = (...names: string[]) =>
  `email,name\n${names.map((name, index) => `u${index}@example.com,${name}\n`).join('')}`;

function workbook(sheets: Record<string, string>) {
  const names = Object.keys(sheets);
  const tags = (make) => names.map((name, index) => make(index + 1, name)).join('');

  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${tags((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${tags((id) => `<Relationship Id="s${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };

  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

function row(line: number, ...cells: string[]) {
  const cell = (text, index) =>
    `<c r="${'BCD'[index]}${line}" t="inlineStr"><is><t>${text}</t></is></c>`;

  return `<row r="${line}">${cells.map(cell).join('')}</row>`;
}

const SHEET =
  row(1, 'Staff') +
  row(3, 'E-mail', 'Name', 'Role') +
  row(4, ...Object.values(USERS[0])) +
  row(6, ...Object.values(USERS[1]));

test.each(
  Object.entries({
    'nothing unusual': CLEAN,
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
    'big-endian UTF-16': iconv.encode(CLEAN, 'utf-16be', { addBOM: true }),
    'UTF-16 and no mark': iconv.encode(CLEAN, 'utf-16le'),
    'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
    'accents stored apart': CLEAN.normalize('NFD'),
    semicolons: separatedBy(';').replaceAll('"', ''),
    tabs: separatedBy('\t'),
    'a "sep=" line': `sep=;\n${separatedBy(';')}`,
    'a title above the header': `Staff list, "by email\n\nEmail,hr@example.com\n${CLEAN}`,
    'empty rows': `${CLEAN.replaceAll('\n', '\n\n  \n,,\n')}`,
    'Windows and old Mac line ends': CLEAN.replace('\n', '\r\n').replace('r\n', 'r\r'),
    'other letter cases': CLEAN.replace(/email,name,role|ann@example|approver/g, (text) =>
      text.toUpperCase(),
    ),
    'stray spaces': separatedBy(' , ').replace('Ann ', 'Ann\u00A0 '),
    '"E-mail" for "email"': CLEAN.replace('email', 'E-mail address'),
    'a Chinese header and role': CLEAN.replace('email,name,role', '邮箱,姓名,角色').replace(
      'approver',
      '审批人',
    ),
    'other columns, in another order':
      'Role,Desk,Surname,First name,Mail\napprover,4,Müller,Ann,Ann <ann@example.com>\n,5,Bob,"Roe,",mailto:bob@example.com',
    'a row twice': `${CLEAN}ANN@example.com,Ann Müller,Approver`,
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'its list on the second sheet of a workbook': workbook({
      Notes: row(1, 'Hello'),
      Staff: SHEET,
    }),
  }),
)('a file with %s reads like a clean one', async (_form, content) => {
  const { users, problems } = await read(content);

  expect({ users, problems }).toEqual({ users: USERS, problems: [] });
});

test.each([
  ['gb18030', ['张三']],
  ['gb18030', ['李明', '王喆', '欧阳娜娜', 'Tom 陆', '刘𠀀华']],
  ['gb18030', ['王伟', 'Ann Müller']],
  ['windows-1252', ['Conceição']],
  ['windows-1252', ['José', 'Þórður Ægisson', 'O’Brien', 'Åsa Öberg', 'MÜLLER']],
  ['windows-1251', ['Иван Петров']],
])('%s is detected from %j', async (encoding, names) => {
  const { users } = await read(iconv.encode(listOf(...names), encoding));

  expect(users.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['windows-1250', 'Łukasz Wałęsa'],
  ['shift_jis', '山田太郎'],
  ['euc-kr', '김민준'],
  ['euc-kr', '멘잘랙 룹갚'],
  ['macintosh', 'José García'],
])('a short file in %s needs its encoding specified, and is then read', async (encoding, name) => {
  const bytes = iconv.encode(listOf('Bob', name), encoding);

  expect(await read(bytes)).toMatchObject({
    users: [],
    problems: [{ line: 3, code: 'unknown_encoding' }],
  });
  expect((await read(bytes, encoding)).users[1].name).toBe(name);
});

test('each error gives its line number, counting titles, blank lines and line breaks in a cell', async () => {
  const { users, problems } = await read(
    [
      'Staff',
      'email,name,role',
      'ann@example.com,"Ann',
      'Lee",approver',
      '',
      'not an address,Bob,boss',
      'cy@example.com,,admin',
      'dee@example.com,Roe, Dee,requester',
      'ann@example.com,Ann Lee,requester',
    ].join('\n'),
  );

  expect(users).toEqual([{ email: 'ann@example.com', name: 'Ann Lee', role: 'approver' }]);
  expect(problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '6 bad_email',
    '6 unknown_role',
    '7 missing_name',
    '7 role_not_grantable',
    '8 extra_cells',
    '9 conflicting_rows',
  ]);
  expect(problems[1].message).toBe(
    'There is no role "boss". The roles are: Admin, Approver, Requester.',
  );
  expect(problems[5].message).toContain('also on line 3');
});

test.each([
  ['empty_file', 1, ''],
  ['no_header', 1, 'ann@example.com,Ann'],
  ['no_name_column', 1, 'email,role\nann@example.com,approver'],
  ['repeated_column', 1, 'email,E-mail,name\na@example.com,b@example.com,Ann'],
  ['no_rows', 2, '\nemail,name\n'],
  ['broken_quotes', 4, `${CLEAN}cy@example.com,"Cy\ndee@example.com,Dee\n`],
  [
    'broken_encoding',
    4,
    Buffer.concat([Buffer.from(CLEAN), Buffer.from('z@example.com,Zoë', 'latin1')]),
  ],
  ['unreadable_workbook', 1, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['unreadable_workbook', 1, workbook({ Staff: SHEET }).subarray(0, 200)],
  ['no_rows', 1, workbook({ Help: SHEET, Staff: row(1, 'Email', 'Name') })],
  ['several_sheets', 1, workbook({ Berlin: SHEET, Paris: SHEET })],
  ['bad_email', 8, workbook({ Staff: row(7, 'email', 'name') + row(8, 'ann', 'Ann') })],
])('%s is reported on line %i', async (code, line, content) => {
  expect(await read(content)).toMatchObject({ users: [], problems: [{ code, line }] });
});

test('a small workbook that would fill the memory is rejected', async () => {
  const farCell = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';

  await expect(read(workbook({ Staff: SHEET + farCell }))).rejects.toMatchObject({
    code: 'too_many_rows',
  });
  await expect(
    read(zipSync({ 'a.xml': new Uint8Array(65 * 1024 * 1024) }, { level: 1 })),
  ).rejects.toMatchObject({ code: 'too_large' });
});

test('a help sheet, a hidden sheet and a sheet of totals are passed over, and any sheet can be named', async () => {
  const example = row(1, 'Email', 'Name') + row(2, 'example@example.com', 'Your Name');
  const book = Buffer.from(
    workbook({
      Instructions: example,
      Staff: SHEET,
      Totals: row(1, 'Name', 'Count') + row(2, 'Sales', '4'),
    }),
  );
  const directory = { roles, groups: [], now: 0, findAccounts: async () => [] };

  expect(await read(book)).toMatchObject({
    users: USERS,
    sheet: 'Staff',
    sheets: ['Instructions', 'Staff', 'Totals'],
    notes: [{ code: 'other_sheet' }],
  });
  expect((await readUsers(book, directory, { sheet: 'Instructions' })).users).toMatchObject([
    { name: 'Your Name' },
  ]);
  expect((await readUsers(book, directory, { sheet: 'Nope' })).problems).toMatchObject([
    { code: 'unknown_sheet' },
  ]);
});

test('a role that is merged over several rows holds for each, and one that was never calculated is a problem', async () => {
  const rows =
    row(1, 'Email', 'Name', 'Role') +
    row(2, 'a@example.com', 'Ann', 'approver') +
    row(3, 'b@example.com', 'Bob') +
    row(4, 'c@example.com', 'Cy').replace('</row>', '<c r="D4"><f>A1</f><v/></c></row>');

  expect(await read(workbook({ Staff: `${rows}<mergeCell ref="D2:D3"/>` }))).toMatchObject({
    users: [{ role: 'approver' }, { role: 'approver' }],
    problems: [{ line: 4, code: 'error_cell' }],
  });
});

test('a workbook with any one byte damaged is read or refused by name', async () => {
  const book = workbook({ Staff: SHEET });

  for (let at = 4; at < book.length; at += 3) {
    const outcome = await read(book.with(at, book[at] ^ 0x55)).then(
      ({ users, problems }) => users.length + problems.length > 0,
      (error) => error.code === 'too_large',
    );

    expect([at, outcome]).toEqual([at, true]);
  }
});
