export { outboxFeature } from './feature';
export type { FormDefinition } from './form';
export { OutboxDialog, OutboxForm } from './OutboxForm';
export { send, STALE_CODES } from './outboxSaga';
export type { Write } from './slice';
export { useForm } from './useForm';
