import { build } from './steps/build.mjs';
import { stopWithNpm } from './steps/stopWithNpm.mjs';

stopWithNpm();
await build();

// In this process, so that whoever stops it stops the server.
await import(new URL('../dist/server/demo.mjs', import.meta.url).href);
