import * as z from 'zod/mini';

export const FLOW_KEY = 'countersign:provider-trip';

/** Why a window was sent to a provider. It is kept in that window's storage until it returns. */
export const flowSchema = z.union([
  z.object({ kind: z.enum(['signIn', 'popup', 'link']) }),
  /** From the modal, when the popup was blocked. */
  z.object({ kind: z.literal('detour'), userId: z.string(), url: z.string() }),
]);

export type ProviderFlow = z.infer<typeof flowSchema>;
