export { outboxFeature } from './feature';
export type { FormDefinition } from './form';
export { send, STALE_CODES } from './outboxSaga';
export type { Write } from './slice';
export { useForm } from './useForm';
