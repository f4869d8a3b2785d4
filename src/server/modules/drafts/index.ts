export type * from './events';
export { markDraftFiled } from './markDraftFiled';
export { draftsModule } from './module';
