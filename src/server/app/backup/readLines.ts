import { createReadStream } from 'node:fs';

/** Unlike `readline`, it reads no further ahead than its consumer, and ends lines at `\n` alone. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let rest = '';

  for await (const chunk of createReadStream(path, 'utf8') as AsyncIterable<string>) {
    const lines = (rest + chunk).split('\n');

    rest = lines.pop() ?? '';

    yield* lines;
  }
}
