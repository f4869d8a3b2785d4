import * as z from 'zod/mini';

export const csvOptionsSchema = z.object({
  separator: z.optional(z.enum(['comma', 'semicolon', 'tab'])),
  decimalMark: z.optional(z.enum(['point', 'comma'])),
  /** `unmarked` leaves out the zero-width space that keeps text such as 007 from becoming a number. */
  text: z.optional(z.enum(['marked', 'unmarked'])),
});
export type CsvOptions = z.infer<typeof csvOptionsSchema>;
