import { expect, type Page } from '@playwright/test';

import { isStory } from '@client/app/devTools/story';

import { attach, heading, sidebar, signIn, signInModal } from './actions';

export const ACTORS = ['requester', 'approver', 'admin'] as const;

/** What depends on timing, or on the route that a person takes to a form and its requests. */
const INCIDENTAL =
  /^(@@|loading\/|redirect\/|review\/selected|drafts\/(typed|restored|discardedElsewhere))/;
const DRAFT_STEPS = /^drafts\/(edited|submitKeyChanged|submitted|accepted)/;
const ID = /[\da-f]{8}-[\da-f-]{27}/g;

/** Each action's type, with what was typed and what was sent. */
export function toStory(actions): string[] {
  return actions
    .filter(({ type }) => (isStory({ type }) && !INCIDENTAL.test(type)) || DRAFT_STEPS.test(type))
    .map(({ type, payload }) => {
      const { key, name, value, button, method, path, body } = payload ?? {};
      const details = /^(drafts|outbox|requests|calls)\//.test(type)
        ? [key, name, value, button, method, path, body && { ...body, draftId: undefined }]
        : [];

      return `${type} ${JSON.stringify(details.filter(Boolean))}`.replace(ID, 'ID');
    });
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function open(page: Page, list: string, title: string) {
  await sidebar(page).getByRole('link', { name: list }).click();
  await page.getByRole('link', { name: title, exact: true }).click();
  await expect(heading(page, title)).toBeVisible();
}

/** Each is played by its actor in both, and has come to the action `last` when it is over. */
export const steps = [
  {
    name: 'filing with an attachment',
    actor: 'requester',
    last: 'notice/noticeRaised',
    async inBrowser(page: Page) {
      await page.getByRole('link', { name: 'New request' }).first().click();
      await attach(page, 'quote.txt', 'A quote');
      await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();
      await page.getByLabel('Title').fill('Desk');
      await page.getByLabel('Amount').fill('1.234,50');
      await press(page, 'Submit request');
    },
    async inKit(tab, known) {
      await tab.attach({ name: 'quote.txt', content: 'A quote' });
      known.desk = await tab.fileRequest({ title: 'Desk', amount: '1.234,50' });
    },
  },
  {
    name: 'a comment',
    actor: 'approver',
    last: 'drafts/discarded',
    async inBrowser(page: Page) {
      await open(page, 'Pending', 'Desk');
      await page.getByLabel('Comment').fill('Which wood?');
      await press(page, 'Add comment');
    },
    inKit: (tab, { desk }) => tab.comment(desk, 'Which wood?'),
  },
  {
    name: 'a return that lacks its comment',
    actor: 'approver',
    last: 'outbox/blocked',
    inBrowser: (page: Page) => press(page, 'Return for changes'),
    inKit: (tab, { desk }) => expect(tab.decide(desk, 'return', '')).rejects.toThrow('required'),
  },
  {
    name: 'a return',
    actor: 'approver',
    last: 'notice/noticeRaised',
    async inBrowser(page: Page) {
      await page.getByLabel('Comment').fill('Too dear');
      await press(page, 'Return for changes');
    },
    inKit: (tab, { desk }) => tab.decide(desk, 'return', 'Too dear'),
  },
  {
    name: 'a resubmission',
    actor: 'requester',
    last: 'notice/noticeRaised',
    async inBrowser(page: Page) {
      await open(page, 'Requests', 'Desk');
      await page.getByRole('link', { name: 'Edit and resubmit' }).click();
      await page.getByLabel('Amount').fill('420');
      await page.getByRole('button', { name: 'Resubmit' }).click();
    },
    inKit: async (tab, known) => (known.desk = await tab.resubmit(known.desk, { amount: '420' })),
  },
  {
    name: 'an approval in bulk',
    actor: 'approver',
    last: 'drafts/discarded',
    async inBrowser(page: Page) {
      await sidebar(page).getByRole('link', { name: 'Pending' }).click();
      await expect(page.getByRole('row', { name: /Desk/ })).toContainText('420');
      await page.getByLabel('Select all on this page').check();
      await press(page, 'Approve selected');
      await page.getByRole('dialog').getByLabel('Comment').fill('Fine');
      await page
        .getByRole('dialog')
        .getByRole('button', { name: /^Approve/ })
        .click();
    },
    inKit: (tab, { desk }) => tab.decideMany([desk], 'approve', 'Fine'),
  },
  {
    name: 'a new group, across an expiry',
    actor: 'admin',
    last: 'drafts/discarded',
    async inBrowser(page: Page, server) {
      await page.goto('/admin/groups');
      await press(page, 'New group');
      await page.getByRole('dialog').getByLabel('Name').fill('Design');
      await server.expireSessions();
      await page.getByRole('dialog').getByLabel('Name').press('Enter');
      await signIn(signInModal(page), 'admin');
    },
    async inKit(tab, _known, app) {
      await app.expireSessions();

      const saving = tab.saveGroup({ name: 'Design' });

      await tab.waitFor('calls/held');
      await tab.signIn();
      await saving;
    },
  },
];
