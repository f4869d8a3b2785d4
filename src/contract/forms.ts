import * as z from 'zod/mini';

const simpleValueSchema = z.union([z.string(), z.boolean(), z.array(z.string())]);

/** One row of a repeating field, such as a line item. */
const formRowSchema = z.record(z.string(), simpleValueSchema);

export type FormRow = z.infer<typeof formRowSchema>;

/** A form's raw values, exactly as typed. */
export const formValuesSchema = z.record(
  z.string(),
  z.union([simpleValueSchema, z.array(formRowSchema)]),
);

export type FormValues = z.infer<typeof formValuesSchema>;

export type FormValue = FormValues[string];
