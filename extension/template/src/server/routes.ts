import {
  actorOf,
  type App,
  type Context,
  type Database,
  defineTexts,
  newId,
  refusal,
  withCallerTransaction,
} from 'countersign/extension/server';

import { newNoteSchema, type Note, noteListSchema, NOTES_PATH, noteSchema } from '../contract';
import { texts } from '../texts';

const MAX_NOTES = 200;

const textsIn = defineTexts(texts);

export function noteRoutes(app: App, context: Context): void {
  app.get(
    NOTES_PATH,
    {
      config: { access: 'my-extension.use' },
      schema: { summary: 'List your notes', response: { 200: noteListSchema } },
    },
    async (request) => ({ items: await listNotes(context.db, actorOf(request).id) }),
  );

  app.post(
    NOTES_PATH,
    {
      config: { access: 'my-extension.use' },
      schema: { summary: 'Add a note', body: newNoteSchema, response: { 201: noteSchema } },
    },
    async (request, reply) => {
      // However often the call is repeated, this runs once.
      const added = await withCallerTransaction(context, request, async ({ db, actor }) => {
        const note = { id: newId(), text: request.body.text };

        if ((await listNotes(db, actor.id)).length >= MAX_NOTES) {
          throw refusal('text', textsIn(actor.language)('tooMany', { limit: MAX_NOTES }));
        }

        await db
          .insertInto('my_extension_notes')
          .values({ ...note, userId: actor.id })
          .execute();

        return note;
      });

      return reply.code(201).send(added);
    },
  );
}

function listNotes(db: Database, userId: string): Promise<Note[]> {
  return db
    .selectFrom('my_extension_notes')
    .select(['id', 'text'])
    .where('userId', '=', userId)
    .orderBy('id', 'desc')
    .execute();
}
