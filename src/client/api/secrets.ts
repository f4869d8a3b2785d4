import type { Middleware } from '@reduxjs/toolkit';

/** An action's `meta`, for values that sagas need but that must never be recorded. */
export interface WithSecrets<Secrets> {
  secrets: Secrets;
}

/**
 * Comes after the saga middleware. Sagas get the action as it was dispatched; reducers and
 * Redux DevTools get it without `meta.secrets`.
 */
export const hideSecrets: Middleware = () => (next) => (action) => {
  const { meta } = action as { meta?: Partial<WithSecrets<unknown>> };

  if (meta?.secrets === undefined) {
    return next(action);
  }

  return next({ ...(action as object), meta: { ...meta, secrets: '(hidden)' } });
};
