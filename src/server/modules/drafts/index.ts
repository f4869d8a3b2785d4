export type * from './events';
export { markDraftFiled, assertDraftNotFiled } from './markDraftFiled';
export { draftsModule } from './module';
