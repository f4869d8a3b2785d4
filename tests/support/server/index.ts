export { TEST_PASSWORD } from '@testing/server/addUser';
export { startTestServer, type TestServer } from '@testing/server/startTestServer';
export type { TestClient } from '@testing/server/TestClient';
export { TestMailbox } from './TestMailbox';
