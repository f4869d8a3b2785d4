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

declare const hiddenValue: unique symbol;

/** Stands in the store or an action for a value that is secret, or cannot be serialised. */
export interface Hidden<Value> {
  isHidden: true;
  [hiddenValue]?: Value;
}

const hiddenValues = new WeakMap<object, unknown>();

/** The value lives for as long as something holds the result, so a sign-out wipes it. */
export function hide<Value>(value: Value): Hidden<Value> {
  // Immer leaves a frozen object as it is, so its identity survives the reducers.
  const hidden = Object.freeze({ isHidden: true } as const);

  hiddenValues.set(hidden, value);

  return hidden;
}

/** Undefined for one that comes from an imported log. */
export function reveal<Value>(hidden: Hidden<Value> | undefined): Value | undefined {
  return hidden && (hiddenValues.get(hidden) as Value | undefined);
}
