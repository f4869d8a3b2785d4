import type { Migration } from 'countersign/extension/server';

declare module 'countersign/extension/server' {
  interface Tables {
    my_extension_notes: { id: string; userId: string; text: string };
  }
}

/** One that has been applied is never edited. Add another. */
export const migrations: Record<string, Migration> = {
  '0001-notes': {
    async up(db) {
      await db.schema
        .createTable('my_extension_notes')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('user_id', 'text', (column) => column.notNull())
        .addColumn('text', 'text', (column) => column.notNull())
        .execute();
      await db.schema
        .createIndex('my_extension_notes_user')
        .on('my_extension_notes')
        .column('user_id')
        .execute();
    },
  },
};
