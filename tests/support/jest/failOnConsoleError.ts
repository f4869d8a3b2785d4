import { afterEach, beforeEach, jest } from '@jest/globals';

let logged: unknown[][] = [];

beforeEach(() => {
  logged = [];
  jest.spyOn(console, 'error').mockImplementation((...parts: unknown[]) => logged.push(parts));
});

afterEach(() => {
  jest.restoreAllMocks();

  if (logged.length > 0) {
    throw new Error(`Unexpected console.error:\n${logged.flat().map(String).join('\n')}`);
  }
});
