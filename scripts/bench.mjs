import { buildWithKit } from './steps/kit.mjs';

await buildWithKit();

// Only now, when the packages that they import are installed.
const { measureUploadMemory } = await import('../bench/uploadMemory.mjs');
const { measureTyping } = await import('../bench/typing.mjs');
const { measureScenarioStart } = await import('../bench/scenarioStart.mjs');

await measureUploadMemory();
await measureTyping();
await measureScenarioStart();
