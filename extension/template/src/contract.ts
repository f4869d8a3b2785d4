import * as z from 'zod/mini';

export const NOTES_PATH = '/api/my-extension/notes';

export const newNoteSchema = z.object({
  text: z.string().check(z.trim(), z.minLength(1), z.maxLength(500), z.regex(/^[^\0]*$/)),
});

export const noteSchema = z.object({ id: z.string(), text: z.string() });

export const noteListSchema = z.object({ items: z.array(noteSchema) });

export type Note = z.infer<typeof noteSchema>;
