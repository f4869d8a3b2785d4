export { TEST_PASSWORD } from './addUser';
export { startTestServer, type TestServer } from './startTestServer';
export type { TestClient } from './TestClient';
export { TestMailbox } from './TestMailbox';
