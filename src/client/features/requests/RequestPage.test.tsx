/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { transmit } from '@testing/network/transmit';
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { alert, dialog, page, press } from '@tests/support/client/screen';

async function startWith(...orders: object[]) {
  const app = await RenderedApp.start();
  const requester = await app.clientOf('requester');
  const requests = [];

  for (const order of orders) {
    requests.push((await requester.fileRequest(order)).body);
  }

  return { app, requester, requests };
}

test('the author comments and withdraws', async () => {
  const { app, requests } = await startWith({});

  await app.openAs('requester', `/requests/${requests[0].id}`);
  await page.field('Comment').fill('<i>Any</i> news?');
  await press('Add comment');
  await page.role('listitem').having('commented').expectToContain('<i>Any</i> news?');
  await page.field('Comment').expectValue('');

  await press('Withdraw');
  await press('Withdraw', dialog);
  await page.role('listitem').having('Jonas Müller withdrew this').expectShown();
  await page.role('link', /Edit/).expectAbsent();
});

test('a request that nobody can decide is flagged, and an admin reassigns it', async () => {
  const { app, requests } = await startWith({ title: 'Van', amount: '30000' });

  // The only admin signs the first step, and so may not sign the second.
  await app.openAs('admin', `/requests/${requests[0].id}`);
  await press('Approve');
  await page.text('Needs an approver').expectShown();

  await press('Reassign');
  await page.role('combobox', 'New approver').fill('pri');
  await page.role('option', /Priya Raman/).click();
  await press('Reassign', dialog);

  await page.role('list', 'Steps').expectToContain('Waiting for Priya Raman');
  await page.text('Needs an approver').expectAbsent();
});

test('of two approvers, the later one is told who decided', async () => {
  const { app, requests } = await startWith({});
  const [{ id, version }] = requests;
  const admin = await app.clientOf('admin');

  await app.openAs('approver', `/requests/${id}`);
  app.route(/decisions$/, async (call) => {
    await admin.post(`/api/requests/${id}/decisions`, { decision: 'reject', version });

    return transmit(call);
  });
  await press('Approve');

  await alert.expectToContain('Ada Okafor has already decided');
  await page.role('listitem').having('Ada Okafor rejected this').expectShown();
});

test('a bulk decision reports the result of each row', async () => {
  const { app, requester, requests } = await startWith(
    { title: 'Small' },
    { title: 'Large', amount: '5000' },
    { title: 'Edited' },
  );
  const { id, version } = requests[2];
  const report = page.role('dialog', '2 of 3 approved');

  await app.openAs('approver', '/approvals/pending');
  await page.role('checkbox', 'Select all on this page').click();

  await requester.put(`/api/requests/${id}`, { title: 'Edited', amount: '999', version });
  await page.text('$999.00').expectShown();

  await press('Approve selected');
  await press('Approve 3');

  await report
    .role('listitem')
    .expectTexts([/Edited.*has changed/, /Large.*next step/, /SmallApproved$/]);
  await press('Done', report);
  await page.role('table').role('link').expectTexts(['Edited']);
});
