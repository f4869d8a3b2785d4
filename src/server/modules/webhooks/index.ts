export { describePayloads } from './describePayloads';
export { webhooksModule } from './module';
