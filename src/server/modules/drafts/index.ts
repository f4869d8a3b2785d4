export { markDraftFiled, assertDraftNotFiled } from './markDraftFiled';
export { draftsModule } from './module';
