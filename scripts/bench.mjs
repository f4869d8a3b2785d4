import { build } from './steps/build.mjs';

await build();

const { measureUploadMemory } = await import('../bench/uploadMemory.mjs');

await measureUploadMemory();
