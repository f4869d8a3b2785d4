import type { StoreEnhancer } from '@reduxjs/toolkit';

import type { StoreOptions } from '../store/createStore';
import { inspect, type Inspected } from './inspect';

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION__?: (options: { name: string; maxAge: number }) => StoreEnhancer;
  }

  interface ImportMeta {
    webpackContext: (
      folder: string,
      options: { regExp: RegExp },
    ) => { (file: string): unknown; keys: () => string[] };
  }
}

const ACTIONS_KEPT = 1000;

// An imported log can refer to endpoints of pages that this tab has not loaded.
const endpoints = import.meta.webpackContext('../../features', { regExp: /^\.\/.*\/api\.ts$/ });
endpoints.keys().forEach((file) => endpoints(file));

export function inspectInBrowser(options: StoreOptions): Inspected {
  return inspect(
    options,
    window.__REDUX_DEVTOOLS_EXTENSION__?.({ name: 'Countersign', maxAge: ACTIONS_KEPT }),
  );
}
