// connected-react-router's types predate Redux 5, so it is imported only here, and retyped.
import { createAction, type Middleware, type Reducer, type UnknownAction } from '@reduxjs/toolkit';
import * as connected from 'connected-react-router';
import type { Action as HistoryAction, History, Location } from 'history';
import type { ComponentType, ReactNode } from 'react';

export interface RouterState {
  location: Location;
  action: HistoryAction;
}

export const locationChanged = createAction<
  RouterState & { isFirstRendering: boolean },
  typeof connected.LOCATION_CHANGE
>(connected.LOCATION_CHANGE);

export const push = connected.push as unknown as (url: string) => UnknownAction;

export const replace = connected.replace as unknown as (url: string) => UnknownAction;

export const createRouterReducer = connected.connectRouter as unknown as (
  history: History,
) => Reducer<RouterState>;

export const createRouterMiddleware = connected.routerMiddleware as (
  history: History,
) => Middleware;

export const ConnectedRouter = connected.ConnectedRouter as unknown as ComponentType<{
  history: History;
  /** The library's own time travel support works only after a push. */
  noTimeTravelDebugging: boolean;
  children: ReactNode;
}>;

export function selectLocation(state: { router: RouterState }): Location {
  return state.router.location;
}

export function selectHistoryAction(state: { router: RouterState }): HistoryAction {
  return state.router.action;
}

/**
 * history 4 decodes a path on every use, and throws on a stray `%`. No page has one in its path, so
 * such paths are rejected before history sees them.
 */
export function isReadablePath(path: string): boolean {
  try {
    return !decodeURI(path).includes('%');
  } catch {
    return false;
  }
}
