import { withScenario } from 'countersign/testing';

const DESK = { title: 'Desk', amount: '420' };
const QUOTE = { name: 'quote.txt', content: 'A quote' };

/** A first tab with an upload that stands still, and a second that shows the same draft. */
function withHeldUpload(openSecond, flow) {
  return () =>
    withScenario(async (app) => {
      const first = await app.signedInAs('requester');
      const held = first.network.hold('POST /api/uploads');

      first.fillIn(DESK);
      void first.attach(QUOTE);
      await held.reached();
      await first.listDrafts();

      const second = await openSecond(first, app);

      await second.listDrafts();
      await flow(first, second, held);
    });
}

const anotherTab = (first) => first.openTab();
const anotherDevice = (_first, app) => app.signedInAs('requester');

describe.each([
  ['tab', anotherTab],
  ['device', anotherDevice],
])('in another %s', (_name, open) => {
  test.each([{}, { title: 'Oak desk' }])(
    'a submit waits for the upload, after typing %j',
    (typed) =>
      withHeldUpload(open, async (first, second, held) => {
        await second.waitFor((state) =>
          Object.values(state.uploads.byId).every(({ phase }) => phase.status === 'elsewhere'),
        );

        const filing = second.fileRequest(typed);

        await second.listDrafts();
        held.release();

        expect((await filing).files).toMatchObject([{ name: 'quote.txt' }]);
        expect(await first.listRequests()).toHaveLength(1);
      })(),
  );

  test(
    'the same file takes over from a tab that has gone',
    withHeldUpload(open, async (first, second) => {
      first.close();
      await second.attach(QUOTE);

      expect((await second.fileRequest()).files).toMatchObject([{ name: 'quote.txt' }]);
    }),
  );
});

test(
  'a waiting submit asks for the file by name once its tab has gone',
  withHeldUpload(anotherTab, async (first, second) => {
    const filing = second.fileRequest();

    first.close();

    await expect(filing).rejects.toThrow(/attachments_unfinished.*quote\.txt/);
  }),
);

test.each([
  ['another type', (tab) => tab.attach({ ...QUOTE, requestType: 'work-order' })],
  ['the same type', (tab) => (tab.startAnotherDraft(), tab.attach(QUOTE))],
])(
  'a paused attachment stays with its draft when the file is added to one of %s',
  (_name, addAgain) =>
    withScenario(async (app) => {
      const ann = await app.signedInAs('requester');

      ann.fillIn(DESK);
      void ann.attach(QUOTE);
      ann.pauseUpload('quote.txt');

      const [draft] = await ann.listDrafts();
      const other = await addAgain(ann);

      await ann.openDraft(draft);

      const filing = ann.fileRequest();

      ann.resumeUpload('quote.txt');

      const { files } = await filing;

      expect(files).toMatchObject([{ name: 'quote.txt' }]);
      expect((await ann.listDrafts()).map((each) => each.files)).toMatchObject([
        [{ id: other.id }],
      ]);
      expect(files[0].id).not.toBe(other.id);
    }),
);
