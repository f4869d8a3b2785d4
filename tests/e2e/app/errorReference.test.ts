import { fillOrder, submitOrder } from '../support/actions';
import { expect, test } from '../support/test';

const ID = /[\da-f]{8}-[\da-f-]{27}/;

test('a server error shows the id under which it is logged, in both languages', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  async function expectReference(word: string) {
    const alert = page.getByRole('alert').filter({ hasText: word });
    const [id] = ID.exec(await alert.innerText()) ?? [];

    await expect
      .poll(() => server.output)
      .toMatch(new RegExp(`"requestId":"${id}".*request_events`));
  }

  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Lamp');
  await server.inDatabase((db) => db.schema.dropTable('requestEvents').execute());
  await submitOrder(page);
  await expectReference('Reference');

  await requester.patch('/api/account', { language: 'zh' });
  await page.reload();
  await page.getByRole('button', { name: '提交申请' }).click();
  await expectReference('参考编号');
});
