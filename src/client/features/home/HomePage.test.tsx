/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { page } from '@tests/support/client/screen';

test('the home page charts one currency at a time', async () => {
  const app = await RenderedApp.start();
  const requester = await app.clientOf('requester');
  const signers = [await app.clientOf('approver'), await app.clientOf('admin')];
  const thisMonth = page.role('list', 'Spend by month').role('listitem').at(-1);

  for (const order of [
    { amount: '10.10' },
    { amount: '20.20' },
    { amount: '500', currency: 'JPY' },
  ]) {
    const { id, version } = (await requester.fileRequest(order)).body;
    const decisions = `/api/requests/${id}/decisions`;
    const { body } = await signers[0].post(decisions, { decision: 'approve', version });

    await signers[1].post(decisions, { decision: 'approve', version: body.version });
  }

  await app.openAs('requester', '/');
  await thisMonth.expectToContain('$30.30');
  await page.role('combobox', 'Currency').select('JPY');
  await thisMonth.expectToContain('¥500');
});
