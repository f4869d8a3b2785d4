// Loaded into the server under test, which then prints its peak resident size when its input ends.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.stdin.on('end', () => console.log(`peak ${process.resourceUsage().maxRSS} KiB`));
  process.stdin.resume().unref();
}
