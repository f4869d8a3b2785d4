import { buildWithKit } from './steps/kit.mjs';
import { runNode } from './steps/run.mjs';

await buildWithKit();

process.exit(await runNode(['--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)]));
