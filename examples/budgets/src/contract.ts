import * as z from 'zod/mini';

export const budgetInputSchema = z.object({
  groupId: z.string(),
  /** A plain decimal, as all amounts are. */
  amount: z.string(),
  currency: z.string(),
  /** Both days are included, in UTC. */
  startsOn: z.iso.date(),
  endsOn: z.iso.date(),
  onOverrun: z.enum(['warn', 'refuse']),
});

export const budgetChangeSchema = z.extend(budgetInputSchema, { version: z.string() });

export const budgetSchema = z.extend(budgetChangeSchema, {
  id: z.string(),
  groupName: z.string(),
  /** Below zero once it is overrun. */
  left: z.string(),
  /** What is left, plus what the request that was asked about already holds. */
  available: z.string(),
  isCharged: z.boolean(),
});

export const budgetListSchema = z.object({ items: z.array(budgetSchema) });

export const managedListSchema = z.extend(budgetListSchema, {
  groups: z.array(z.object({ id: z.string(), name: z.string() })),
});

export const savedSchema = z.object({ id: z.string() });

export type BudgetInput = z.infer<typeof budgetInputSchema>;
export type Budget = z.infer<typeof budgetSchema>;
