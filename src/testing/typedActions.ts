import type { Payloads, StoreState } from './storeTypes';

export type State = StoreState;

export interface Action {
  type: string;
  [part: string]: unknown;
}

/** RTK Query's own actions begin with `api/`. */
export type ActionType = keyof Payloads | `api/${string}` | 'store/wiped';

export type ActionOf<Type extends string> = Type extends keyof Payloads
  ? Action & { type: Type; payload: Payloads[Type] }
  : Action;

/** A literal must be one of `Known`. A plain `string` cannot be checked, and passes. */
export type Checked<Given extends string, Known> = string extends Given
  ? Given
  : Given extends Known
    ? Given
    : Known;

/** Of a known type, an action needs the right payload. */
export type Dispatched<Type extends string> = Type extends keyof Payloads
  ? Action & { type: Type } & (undefined extends Payloads[Type]
        ? unknown
        : { payload: Payloads[Type] })
  : Action & { type: Checked<Type, ActionType> };
