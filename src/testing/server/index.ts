export { addUser, type TestUser, TEST_PASSWORD } from './addUser';
export { startTestServer, type TestServer, type TestServerOptions } from './startTestServer';
export { type Answer, TestClient } from './TestClient';
export { TestMailbox } from './TestMailbox';
export { listenToEvents } from './listenToEvents';
