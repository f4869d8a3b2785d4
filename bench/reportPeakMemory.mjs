// Preloaded into the server under test. Prints its peak resident memory when stdin closes.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.stdin.on('end', () => console.log(`peak ${process.resourceUsage().maxRSS} KiB`));
  process.stdin.resume().unref();
}
