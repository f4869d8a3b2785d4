// Plays a flow in the kit, and prints its log for Redux DevTools.
import { withScenario } from '@testing/index';

void withScenario(async (app) => {
  const ann = await app.signedInAs('requester');
  const { id } = await ann.fileRequest({ title: 'Desk from the kit', amount: '420' });

  await ann.visit(`/requests/${id}`);
  await app.expireSessions();
  await ann.waitFor('session/expired');
  await ann.signIn();
  console.log(ann.exportLog());
});
