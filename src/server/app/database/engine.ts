// Released migrations import this path, and are never edited.
export { type Engine, engineOf } from '@server/platform/db/engine';
