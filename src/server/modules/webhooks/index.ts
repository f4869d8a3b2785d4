export { describePayloads } from './describePayloads';
export type * from './events';
export { webhooksModule } from './module';
