export { recordsModule } from './module';
export { RecordError } from './verify/RecordError';
export { describeRecord } from './verify/describeRecord';
export { type Expectations, verifyRecord } from './verify/verifyRecord';
