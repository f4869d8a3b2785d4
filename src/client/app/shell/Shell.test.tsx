/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { page, press, sidebar, signIn, signOut, until } from '@tests/support/client/screen';

const crumbs = page.role('navigation', 'Breadcrumbs').role('listitem');

test('the route table gives the sidebar, the breadcrumbs and the tab title', async () => {
  const app = await RenderedApp.start();

  await app.openAs('approver', '/approvals');

  await until(() => expect(app.url).toBe('/approvals/pending'));
  await until(() => expect(document.title).toBe('Pending · Countersign'));
  await crumbs.expectTexts(['My affairs', 'Pending']);
  await sidebar.role('link', 'Pending', { current: 'page' }).expectShown();

  await sidebar.role('link', 'Home').click();
  await press('My affairs', sidebar);
  await sidebar.role('link', 'Pending').expectAbsent();

  app.history.goBack();
  await sidebar.role('link', 'Pending').expectShown();

  await press('Hide sidebar');
  await sidebar.expectAbsent();
});

test('it offers a requester only their own pages, and an admin the Admin group too', async () => {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/');
  await sidebar.role('link').expectTexts(['Home', 'Requests', 'Notifications', 'Drafts', 'Files']);
  await sidebar.role('button').expectAbsent();

  await signOut();
  await signIn(page, 'admin');
  await sidebar.role('button', 'Admin', { expanded: true }).expectShown();
  await sidebar.role('link', 'Users').expectShown();
});

test('it counts the pending requests as they are filed', async () => {
  const app = await RenderedApp.start();

  await app.openAs('approver', '/');
  await sidebar.role('link', 'Pending').expectShown();
  await (await app.clientOf('requester')).fileRequest();

  await sidebar.role('link', /^Pending ?1$/).expectShown();
});

test('a request is named by its number in the breadcrumbs', async () => {
  const app = await RenderedApp.start();
  const { id } = (await (await app.clientOf('requester')).fileRequest()).body;

  await app.openAs('requester', `/requests/${id}`);
  await crumbs.expectTexts(['Requests', '#1']);
  await page.role('link', 'Edit').click();
  await crumbs.expectTexts(['Requests', '#1', 'Edit']);
});
