import { signedInElsewhere, signedOut } from '@client/features/session/slice';
import { settle } from '@testing/client/ManualClock';
import { playSaga, type Play } from '@testing/client/playSaga';
import { sampleFile, sampleSession } from '@testing/client/samples';
import { ScriptedWorld } from '@testing/client/ScriptedWorld';

import { uploadsSaga } from './queueSaga';
import { uploadActions } from './slice';

const ann = sampleSession('ann');

let world: ScriptedWorld;

const play = (script: Play['script']) => playSaga(uploadsSaga, { world, session: ann, script });

function added(...ids: string[]) {
  ids.forEach((id) => world.services.pickedFiles.set(id, new File(['0123456789'], id)));

  return uploadActions.added(ids.map((id) => ({ id, name: id, size: 10, draftKey: null })));
}

beforeEach(() => {
  world = new ScriptedWorld();
});

test('an upload tells of its progress and ends as a stored file', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(added('a'));
    world.xhrs[0].progress(50, 100);
    await settle();
    world.xhrs[0].answer(201, sampleFile('a'));
    await settle();
  })
    .put(uploadActions.progressed({ id: 'a', sent: 5 }))
    .put(uploadActions.finished({ id: 'a', draftKey: null, file: sampleFile('a') }))
    .run(false);
});

test('three go at once, and cancelling one aborts it and starts the next', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(added('a', 'b', 'c', 'd'));
    expect(world.xhrs).toHaveLength(3);

    await dispatch(uploadActions.cancelled({ id: 'b' }));
    expect(world.xhrs.map(({ isAborted }) => isAborted)).toEqual([false, true, false, false]);
  })
    .not.put.actionType(uploadActions.failed.type)
    .run(false);
});

test('a 401 waits for the sign-in, and a sign-out aborts and forgets everything', async () => {
  await play(async ({ dispatch, state }) => {
    await dispatch(added('a'));
    world.xhrs[0].answer(401);
    await settle();
    expect(state().session.status).toBe('expired');

    await dispatch(signedInElsewhere(ann));
    await dispatch(signedOut());
    expect(world.xhrs[1].isAborted).toBe(true);
    expect(state().uploads).toEqual({});
    expect(world.services.pickedFiles.size).toBe(0);
  }).run(false);
});
