import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';

import { signedInElsewhere, signedOut } from './slice';
import { userStorage, wipeStorageSaga } from './userStorage';

const ann = sampleSession('ann');

const notesOf = (tab: FakeBrowser) => userStorage(tab.services.tabStorage, 'ann', 'notes');

function load(browser: FakeBrowser, session, actions = []) {
  return playSaga(wipeStorageSaga, {
    browser,
    session,
    async script({ dispatch }) {
      for (const action of actions) {
        await dispatch(action);
      }
    },
  }).run(false);
}

test.each([
  ['signed out', null],
  ['as the same user again', ann],
])('a tab that missed a sign-out wipes its storage when it loads %s', async (_, session) => {
  const [away, here] = [new FakeBrowser(), new FakeBrowser()];
  away.services.deviceStorage = here.services.deviceStorage;
  notesOf(away).write('plan', 'private');

  await load(here, ann, [signedOut()]);
  await load(away, session);

  expect(notesOf(away).keys()).toEqual([]);
});

test('data written after the next sign-in survives a reload, even with an expired session', async () => {
  const tab = new FakeBrowser();

  await load(tab, ann, [signedOut(), signedInElsewhere(ann)]);
  notesOf(tab).write('plan', 'kept');
  await load(tab, null);

  expect(notesOf(tab).read('plan')).toBe('kept');
});
