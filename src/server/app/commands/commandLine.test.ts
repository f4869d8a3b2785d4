import { readCommand } from './commandLine';

test('no arguments means serve', () => {
  expect(readCommand([])).toEqual({ name: 'serve' });
});

test('--help and --version do not start a server', () => {
  expect([readCommand(['--help']), readCommand(['--version'])]).toEqual([
    { name: 'help' },
    { name: 'version' },
  ]);
});

test('an unknown argument is reported, not ignored', () => {
  expect(() => readCommand(['--port', '80'])).toThrow('"--port 80" is not a command');
});

test('reset-password takes one address, and its flag on either side', () => {
  expect(readCommand(['reset-password', '--clear-second-factor', 'a@example.com'])).toEqual({
    name: 'reset-password',
    email: 'a@example.com',
    clearsSecondFactor: true,
  });
  expect(() => readCommand(['reset-password'])).toThrow('Name one user');
  expect(() => readCommand(['reset-password', 'a', 'b'])).toThrow('Name one user');
  expect(() => readCommand(['reset-password', 'a', '--clear'])).toThrow(
    '"--clear" is not an option',
  );
});

test('backup and restore take one folder, and check one or none', () => {
  expect(
    [['backup', 'b'], ['restore', '--force', 'b'], ['check'], ['restore', '-h']].map(readCommand),
  ).toEqual([
    { name: 'backup', folder: 'b' },
    { name: 'restore', folder: 'b', isForced: true },
    { name: 'check', folder: undefined },
    { name: 'help' },
  ]);
  expect(() => readCommand(['backup'])).toThrow('Name one new folder');
  expect(() => readCommand(['backup', 'b', '--force'])).toThrow('"--force" is not an option');
  expect(() => readCommand(['restore', '--force'])).toThrow('Name one backup');
  expect(() => readCommand(['check', ''])).toThrow('Name one backup, or none');
});
