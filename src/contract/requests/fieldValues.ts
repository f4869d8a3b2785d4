import * as z from 'zod/mini';

/** `quantity` and `unitPrice` are plain decimals. */
export const lineItemSchema = z.object({
  item: z.string(),
  quantity: z.string(),
  unitPrice: z.string(),
});

export type LineItem = z.infer<typeof lineItemSchema>;

/**
 * A request's own fields, by name; an empty one is left out. A number is a plain decimal string,
 * money is one in the request's currency, and a date is `2026-03-01`.
 */
export const fieldValuesSchema = z.record(
  z.string(),
  z.union([z.string(), z.boolean(), z.array(lineItemSchema)]),
);

export type FieldValues = z.infer<typeof fieldValuesSchema>;

export type FieldValue = FieldValues[string];
