import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';

import { readSample } from '@tests/support/readSample';

import { readUsers } from './readUsers';

// Every person here is sample data.
const roles = ['admin', 'approver', 'requester'].map((key) => ({
  key,
  names: [key],
  isGrantable: true,
}));
const directory = {
  roles,
  groups: [],
  now: Date.parse('2026-06-15'),
  findAccounts: async () => [],
};
const read = (content: string | Buffer, options = {}) =>
  readUsers(Buffer.from(content), directory, options);

async function summarise(content: string | Buffer, options = {}) {
  const { users, problems, notes } = await read(content, options);

  return [
    ...users.map(
      ({ name, email, role }) =>
        `${name} ${email.split('@')[0]}${role === 'requester' ? '' : ` ${role}`}`,
    ),
    ...problems.map(({ code }) => code),
    ...notes
      .filter(({ code }) => code === 'left_out')
      .map(({ params }) => `not ${String(params.person).split('@')[0]}`),
  ];
}

const sampleText = (name: string) =>
  iconv.decode(readSample(name), name.startsWith('german') ? 'windows-1252' : 'utf-8');

const SAMPLES = {
  'name-and-surname.csv': ['Ann Lee ann', 'Ann Stone ann.stone'],
  'german-name-vorname.csv': ['Zoë Müller zoe approver', 'Jonas Müller jonas admin'],
  'chinese-first-last.csv': ['张伟 zhang'],
  'chinese-required.csv': ['张伟 zhang'],
  'slack.csv': ['Ann Lee ann', 'not bob'],
  'google-workspace.csv': ['Ann Lee ann', 'not bob'],
  'microsoft-365.csv': ['Ann Lee ann'],
  'entra-download.csv': ['Ann Lee ann', 'Bob Stone bob'],
};

const ANN_NOT_BOB = ['Ann Lee ann', 'not bob'];
const ZHANG_NOT_LI = ['张伟 zhang', 'not li'];

const LISTS: [string, string, string[]][] = [
  ...Object.entries(SAMPLES).map(([name, people]): [string, string, string[]] => [
    name,
    sampleText(name),
    people,
  ]),
  [
    'Active Directory',
    'DistinguishedName,Enabled,GivenName,Name,ObjectClass,SamAccountName,Surname,UserPrincipalName\n"CN=alee,DC=x",True,Ann,alee,user,alee,Lee,ann@x.example\n"CN=bs,DC=x",False,Bob,bs,user,bs,Stone,bob@x.example',
    ANN_NOT_BOB,
  ],
  [
    'csvde',
    'DN,cn,sn,givenName,displayName,userAccountControl,mail\nx,Ann Lee,Lee,Ann,"Lee, Ann",66048,ann@x.example\ny,Bob Stone,Stone,Bob,"Stone, Bob",514,bob@x.example',
    ANN_NOT_BOB,
  ],
  [
    'Okta',
    'user.login,user.firstName,user.lastName,user.email,user.secondEmail,user.status\nal@x.example,Ann,Lee,ann@x.example,a@home.example,PASSWORD_EXPIRED\nbs@x.example,Bob,Stone,bob@x.example,,DEPROVISIONED',
    ANN_NOT_BOB,
  ],
  [
    "Entra's template",
    'Name [displayName] Required,User name [userPrincipalName] Required,Block sign in (Yes/No) [accountEnabled] Required\nAnn Lee,ann@x.example,No\nBob Stone,bob@x.example,Yes',
    ANN_NOT_BOB,
  ],
  [
    'Outlook',
    "Title,First Name,Middle Name,Last Name,Assistant's Name,E-mail 2 Address,E-mail Address,E-mail Type,E-mail Display Name\nMs,Ann,,Lee,Cy Roe,a@home.example,ann@x.example,SMTP,Ann Lee (ann@x.example)",
    ['Ann Lee ann'],
  ],
  [
    'Slack with a bot',
    'username,email,status,fullname\nann,ann@x.example,Admin,Ann Lee\nbob,bob@x.example,Bot,Build',
    ANN_NOT_BOB,
  ],
  [
    'an HR system',
    'Employee #,"Last Name, First Name",Email (Personal),Work Email,Termination Date\n1,"Lee, Ann",a@home.example,ann@x.example,2031-01-31\n2,"Stone, Bob",b@home.example,bob@x.example,03/04/2025',
    ANN_NOT_BOB,
  ],
  [
    'DingTalk',
    '员工UserID,姓名,手机号,部门,职位,邮箱,员工状态\n1,张伟,1,销售,经理,zhang@x.example,在职\n2,李娜,2,销售,专员,li@x.example,已离职',
    ZHANG_NOT_LI,
  ],
  [
    'Feishu',
    '用户 ID,*姓名,别名,工作邮箱,账号状态\n1,张伟,小张,zhang@x.example,正常\n2,李娜,,li@x.example,已暂停',
    ZHANG_NOT_LI,
  ],
  [
    'traditional Chinese',
    '姓氏,名字,電子郵件 Email,狀態\n張,偉,zhang@x.example,在職\n李,娜,li@x.example,離職',
    ['張偉 zhang', 'not li'],
  ],
  [
    'French',
    'Noms,Prénoms,Courriels,Rôles,Actif\nLee,Ann,ann@x.example,,oui\nStone,Bob,bob@x.example,,non',
    ANN_NOT_BOB,
  ],
  [
    'Spanish',
    'Nombre,Segundo apellido,Primer apellido,Correo electrónico\nAna,Ruiz,García,ana@x.example',
    ['Ana García Ruiz ana'],
  ],
  [
    'Dutch',
    'Achternaam,Tussenvoegsel,Voornaam,E-mailadres\nBerg,van den,Jan,jan@x.example',
    ['Jan van den Berg jan'],
  ],
  [
    'a whole name beside a surname',
    'Name,Surname,Email\nAnn Lee,Lee,ann@x.example',
    ['Ann Lee ann'],
  ],
  [
    'unknown headings',
    'Wer,Kontakt,Recht\nAnn Lee,ann@x.example,approver\nBob Stone,bob@x.example,admin',
    ['Ann Lee ann approver', 'Bob Stone bob admin'],
  ],
  ['family names alone', 'email,first name,last name\nann@x.example,,Lee', ['no_name_column']],
  ['an error for a name', 'email,name\nann@x.example,#REF!', ['error_cell']],
  [
    'an unknown status',
    'email,name,status\nann@x.example,Ann Lee,Active\nbob@x.example,Bob Stone,Garden',
    ['Ann Lee ann', 'unknown_status'],
  ],
  ["only a manager's address", 'Name,Email (Manager)\nAnn Lee,boss@x.example', ['no_email_column']],
];

describe.each(LISTS)('%s', (_name, text, people) => {
  const [header, ...rows]: string[][] = parse(text, { delimiter: text.includes(';') ? ';' : ',' });
  const write = (delimiter: string, head = header) => stringify([head, ...rows], { delimiter });

  test.each(
    Object.entries({
      'as it is': text,
      'with semicolons': write(';'),
      'with tabs, in UTF-16': iconv.encode(write('\t'), 'utf-16le', { addBOM: true }),
      'with headings in capitals': write(
        ',',
        header.map((heading) => heading.toUpperCase()),
      ),
      'with empty rows': write(',').replaceAll('\n', '\r\n,,\r\n\r\n'),
      'under a title': `Users\nExported by,HR\n\n${write(',')}`,
      'with its columns reversed': stringify([header, ...rows].map((cells) => cells.toReversed())),
    }),
  )('is read %s', async (_form, content) => {
    expect(await summarise(content)).toEqual(people);
  });
});

test.each(Object.entries(SAMPLES))('the bytes of %s are read', async (name, people) => {
  expect(await summarise(readSample(name))).toEqual(people);
});

test.each(['chart-sheet.xlsx', 'formatted-last-row.xlsx', 'hidden-sheet.xlsx'])(
  '%s holds Ann and Bob',
  async (name) => {
    expect(await read(readSample(name))).toMatchObject({
      users: [{ name: 'Ann Lee' }, { name: 'Bob Stone' }],
      problems: [],
    });
  },
);

test('a hidden row is flagged, and can be left out', async () => {
  const flagged = await read(readSample('filtered-rows.xlsx'));
  const skipped = await read(readSample('filtered-rows.xlsx'), { skipHiddenRows: true });

  expect(flagged.notes).toMatchObject([{ code: 'hidden_row' }]);
  expect(skipped.notes).toMatchObject([{ code: 'hidden_row_left_out' }]);
  expect(skipped.users).toEqual(
    flagged.users.filter(({ email }) => email !== flagged.notes[0].params.person),
  );
});

test('an error cell for a role is a problem on its line', async () => {
  expect((await read(readSample('na-role.xlsx'))).problems).toMatchObject([
    { line: 2, code: 'error_cell' },
  ]);
});

test('the report says which column became what, and which was the better', async () => {
  const { columns, notes } = await read(readSample('entra-download.csv'));

  expect(columns.map(({ use }) => use)).toEqual([
    'otherEmail',
    'name',
    'lastName',
    'email',
    'firstName',
    'unused',
    'accountType',
    'active',
  ]);
  expect(notes.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      'The column "mail" is used rather than "userPrincipalName".',
      'bob@example.org is taken from the column "userPrincipalName".',
    ]),
  );
});

test('a mapping overrides what was detected, and reads a list with no header', async () => {
  expect(await summarise(readSample('slack.csv'), { columns: { 3: 'unused', 9: 'name' } })).toEqual(
    ['ann ann', 'bob bob'],
  );
  expect(
    await summarise('Lee;Ann;ann@x.example', { columns: { 1: 'lastName', 2: 'firstName' } }),
  ).toEqual(['Ann Lee ann']);
  expect(await summarise('email,name\nann@x.example,Ann', { columns: { 7: 'role' } })).toEqual([
    'unknown_column',
  ]);
});

test('a manager is found by address, name, id or path, and never guessed', async () => {
  const { users, notes } = await read(
    [
      'Email;Name;Employee ID;Manager',
      'a@x.example;Ann Lee;1;b@x.example',
      'b@x.example;Bob Stone;2;Lee, Ann',
      'c@x.example;Cy Roe;3;2',
      'd@x.example;Cy Roe;4;CN=Lee\\, Ann,DC=x',
      'e@x.example;Eve Poe;5;Cy Roe',
    ].join('\n'),
  );

  expect(users.map(({ manager }) => manager)).toEqual([
    'b@x.example',
    undefined,
    'b@x.example',
    'a@x.example',
    undefined,
  ]);
  expect(notes.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '3 manager_loop',
    '6 unknown_manager',
  ]);
});

test('any order, spelling and surplus of columns gives the right people or a named problem', async () => {
  const people = [
    { first: 'Ann', last: 'Lee', email: 'ann@x.example', role: 'approver', status: 'Active' },
    { first: 'Zoë', last: 'van Dam', email: 'z1@x.example', role: 'requester', status: 'Active' },
    { first: 'Bob', last: 'Stone', email: 'bob@x.example', role: 'admin', status: 'Suspended' },
  ];
  const marked = (...headings: string[]) =>
    fc
      .tuple(
        fc.constantFrom(...headings),
        fc.constantFrom('', '', ' [Required]', '*', '（必填）', ':'),
        fc.boolean(),
      )
      .map(([heading, mark, isUpper]) => (isUpper ? heading.toUpperCase() : heading) + mark);
  const column = (cell: (person: (typeof people)[0]) => string, ...headings: string[]) =>
    marked(...headings).map((heading) => [heading, ...people.map(cell)]);
  const first = (...headings: string[]) => column((person) => person.first, ...headings);
  const last = (...headings: string[]) => column((person) => person.last, ...headings);
  const names = fc.oneof(
    fc.tuple(
      first('First name', 'given_name', 'Vorname', 'Prénom', 'Xyz'),
      last('Surname', 'LastName', 'Name', 'Nom', 'Cognome', 'Abc'),
    ),
    fc.tuple(first('Name', 'Nombre', 'Nome'), last('Surname', 'Apellidos', 'Sobrenome')),
    fc.tuple(
      column(
        (person) => `${person.first} ${person.last}`,
        'Names',
        'Full name',
        'Anzeigename',
        '姓名',
        'Xyz',
      ),
    ),
    fc.tuple(
      column(
        (person) => `${person.last}, ${person.first}`,
        'Name',
        'Employee name',
        'Name, Vorname',
      ),
    ),
  );
  const needed = fc.tuple(
    column(
      (person) => person.email,
      'Email',
      'E-Mail-Adressen',
      'Correo',
      '電子郵件',
      'UPN',
      'Contact',
    ),
    column((person) => person.role, 'Role', 'Rollen', '角色', 'Access'),
    column((person) => person.status, 'Status', 'Statut', '状态', 'Standing'),
  );
  const extras = fc.array(
    fc.oneof(
      column(
        () => 'boss@x.example',
        'Manager email',
        'Email (Manager)',
        'Recovery Email',
        'Personal email',
        'Invited by',
      ),
      column(
        () => 'Cy Roe',
        'Manager name',
        'Name (Manager)',
        'Emergency contact name',
        'Company name',
        'Nickname',
      ),
      column(() => 'Admin', 'Job title', 'Department', 'Desk'),
      column(() => 'Disabled', 'MFA status', 'Voicemail'),
      column((person) => person.first.toLowerCase(), 'Username', 'Login'),
    ),
    { maxLength: 5 },
  );
  const tables = fc
    .tuple(names, needed, extras)
    .map((groups) => groups.flat())
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  let readCount = 0;

  await fc.assert(
    fc.asyncProperty(tables, fc.constantFrom(',', ';', '\t'), async (columns, delimiter) => {
      const { users, problems } = await read(
        stringify(
          columns[0].map((_, row) => columns.map((cells) => cells[row])),
          { delimiter },
        ),
      );

      readCount += Number(problems.length === 0);
      expect(users).toEqual(
        problems.length > 0
          ? []
          : people
              .slice(0, 2)
              .map(({ first, last, email, role }) => ({ email, name: `${first} ${last}`, role })),
      );
    }),
    { seed: 20_260_615, numRuns: 500 },
  );

  expect(readCount).toBeGreaterThan(350);
});
