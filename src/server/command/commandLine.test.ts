import { readCommand } from './commandLine';

test('the bare command serves', () => {
  expect(readCommand([])).toEqual({ name: 'serve' });
});

test('--help and --version do not start a server', () => {
  expect([readCommand(['--help']), readCommand(['--version'])]).toEqual([
    { name: 'help' },
    { name: 'version' },
  ]);
});

test('an unknown argument is named, not ignored', () => {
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
