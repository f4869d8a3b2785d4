import { readCommand } from './commandLine';

test('the bare command serves', () => {
  expect(readCommand([])).toBe('serve');
});

test('--help and --version do not start a server', () => {
  expect([readCommand(['--help']), readCommand(['--version'])]).toEqual(['help', 'version']);
});

test('an unknown argument is named, not ignored', () => {
  expect(() => readCommand(['--port', '80'])).toThrow('"--port 80" is not a command');
});
