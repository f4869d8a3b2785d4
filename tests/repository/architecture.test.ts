import { execFileSync } from 'node:child_process';

/** In a process of its own, as ESLint and the plugin are ES modules. */
const LINT = `
  import { Linter } from 'eslint';
  import architecture from './scripts/eslint/architecture.mjs';

  const config = {
    files: ['**/*.ts'],
    plugins: { architecture },
    rules: { 'architecture/imports': 'error', 'architecture/table-owner': 'error', 'architecture/field-kind': 'error', 'architecture/flows': 'error' },
  };
  const lint = ([file, code]) => new Linter().verify(code, config, process.cwd() + '/' + file);

  console.log(JSON.stringify(JSON.parse(process.argv[1]).map(lint)));
`;

const users = 'src/server/modules/users/example.ts';
const platform = 'src/server/platform/db/example.ts';

const page = 'src/client/features/files/example.ts';
const hooks = `import 'react'; const dispatch = useDispatch(), [save] = useSaveMutation(), [, setStep] = useState();`;

const cases = [
  [platform, "import '@server/modules/users'", /^Imports run down/],
  [users, "import '@server/app/modules'", /^Imports run down/],
  [users, "import '@mocks/mail/FakeSmtpServer'", /^Imports run down/],
  ['src/client/ui/example.ts', "import '@client/api/calls'", /^Imports run down/],
  ['src/client/api/example.ts', "import('../features/session')", /^Imports run down/],
  [platform, "import '@contract/users/users'", /^The platform knows no module/],
  [platform, "import '@locales/en/server/authChecks'", /^The platform knows no module/],
  [platform, "import '@locales/en/server/platformChecks'; import '@locales/languages'", /^$/],
  [users, "import '@server/modules/audit/recordAudit'", /^Use audit through its index/],
  ['src/client/app/example.ts', "export * from '../features/session/slice'", /^Use session/],
  ['src/client/app/example.test.ts', "import '../features/session/slice'", /^$/],
  [users, "import '@server/modules/requests'", /^A cycle of folders: users → requests → users/],
  ['src/client/features/session/example.ts', "import '../uploads'", /^A cycle of folders/],
  ['src/server/modules/auth/sessions/example.ts', "import '../strapi/grants'", /^Use Strapi/],
  [users, "db.updateTable('requests')", /^Only requests may write requests/],
  [users, "insertMany(db, 'jobs', [])", /^Only platform may write jobs/],
  [users, "import '@server/modules/audit'; db.updateTable('users').selectFrom('jobs')", /^$/],
  [users, "field.kind === 'money'", /^Ask the registry of kinds/],
  [users, "switch (kind) { case 'lineItems': }", /^Ask the registry of kinds/],
  [users, "['text', 'choice'].includes(field?.kind)", /^Ask the registry of kinds/],
  [users, "entry.kind === 'filed' || typeof value === 'number'", /^$/],
  ['src/contract/requests/kinds/example.ts', "field.kind === 'money'", /^$/],
  [page, `${hooks} await save(); dispatch(saved())`, /^A hook orders no calls/],
  [page, `${hooks} const go = () => dispatch(read()).then(save)`, /^A hook orders no calls/],
  [page, `${hooks} save().unwrap()`, /^A hook orders no calls/],
  [page, `${hooks} dispatch((a, b, { runSaga }) => a)`, /^A hook runs no saga/],
  [page, `${hooks} import { put } from 'typed-redux-saga'`, /^A saga has a file of its own/],
  [page, `${hooks} dispatch(started({ show: setStep }))`, /^A saga calls no setter/],
  [page, `${hooks} enrolmentSaga((step) => setStep(step))`, /^A saga calls no setter/],
  [page, `${hooks} useForm(form(), setStep); await file.text(); save(); dispatch(a())`, /^$/],
] as const;

let results: { message: string }[][];

beforeAll(() => {
  const args = ['--input-type=module', '--eval', LINT, JSON.stringify(cases)];

  results = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
});

test.each(cases.map((each, index) => [...each, index] as const))(
  'in %s, the linter checks %s',
  (_file, _code, expected, index) => {
    expect(results[index].map(({ message }) => message).join()).toMatch(expected);
  },
);
