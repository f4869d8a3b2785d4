import * as z from 'zod/mini';

import { StartupError } from '@server/platform/errors/StartupError';

const actionSchema = z.looseObject({ type: z.string() });

const exportSchema = z.object({
  payload: z.pipe(z.pipe(z.string(), z.transform(parseJson)), z.array(actionSchema)),
  preloadedState: z.optional(z.pipe(z.string(), z.transform(parseJson))),
});

const sessionSchema = z.object({ session: z.object({ user: z.object({ role: z.string() }) }) });

export type LoggedAction = z.infer<typeof actionSchema>;

export interface Log {
  actions: LoggedAction[];
  /** Of the user who was signed in when the page loaded. */
  role: string | undefined;
}

/** Reads what the extension's Export button writes, which for some logs is a bare list. */
export function readLog(text: string): Log {
  const json = parseJson(text);
  const { data } = exportSchema.safeParse(Array.isArray(json) ? { payload: text } : json);

  if (!data) {
    throw new StartupError('That file is not a log that Redux DevTools exported.');
  }

  return {
    actions: data.payload,
    role: sessionSchema.safeParse(data.preloadedState).data?.session.user.role,
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}
