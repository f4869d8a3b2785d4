import { buildWithKit } from './steps/kit.mjs';
import { preparePeers } from './steps/peers.mjs';
import { runNode } from './steps/run.mjs';

await buildWithKit();
await preparePeers();

process.exit(await runNode(['--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)]));
