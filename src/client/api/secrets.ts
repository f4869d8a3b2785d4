import type { Middleware } from '@reduxjs/toolkit';

/** An action's `meta`, for what sagas must read and nothing may record. */
export interface WithSecrets<Secrets> {
  secrets: Secrets;
}

/**
 * Goes after the saga middleware. Sagas get the action as it was dispatched; reducers and
 * Redux DevTools get it without `meta.secrets`.
 */
export const hideSecrets: Middleware = () => (next) => (action) => {
  const { meta } = action as { meta?: Partial<WithSecrets<unknown>> };

  if (meta?.secrets === undefined) {
    return next(action);
  }

  return next({ ...(action as object), meta: { ...meta, secrets: '(hidden)' } });
};
