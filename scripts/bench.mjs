import { build } from './steps/build.mjs';

await build();

// Only now, when the packages that they import are installed.
const { measureUploadMemory } = await import('../bench/uploadMemory.mjs');
const { measureTyping } = await import('../bench/typing.mjs');

await measureUploadMemory();
await measureTyping();
