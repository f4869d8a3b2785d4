import type { StoreEnhancer } from '@reduxjs/toolkit';

import type { StoreOptions } from '../store/createStore';
import { actionCreators } from './actionCreators';
import { inspect } from './inspect';
import type { SagaNode } from './SagaTracker';
import { isStory } from './story';

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION__?: ((options: object) => StoreEnhancer) & {
      connect?: (options: object) => { init: (state: unknown) => void };
    };
  }

  interface ImportMeta {
    webpackContext: (
      folder: string,
      options: { regExp: RegExp },
    ) => { (file: string): unknown; keys: () => string[] };
  }
}

/** For the browser's console, as `countersign.sagaTree()` and so on. */
export interface DebugCommands {
  runningSagas: () => string[];
  sagaTree: () => string;
  /** Switches the filter of plumbing actions off or on, and reloads. */
  showAllActions: (showsAll?: boolean) => void;
}

const ACTIONS_KEPT = 5000;
const TREE_REFRESH_MS = 500;
const SHOW_ALL_KEY = 'countersign:show-all-actions';

// An imported log can refer to endpoints of pages that this tab has not loaded.
const endpoints = import.meta.webpackContext('../../features', { regExp: /^\.\/.*\/api\.ts$/ });
endpoints.keys().forEach((file) => endpoints(file));

export function inspectInBrowser(storeOptions: StoreOptions): {
  options: StoreOptions;
  commands: DebugCommands;
} {
  const { deviceStorage, page } = storeOptions.services;
  const extension = window.__REDUX_DEVTOOLS_EXTENSION__;
  const isShown = deviceStorage.read(SHOW_ALL_KEY) === true ? (): boolean => true : isStory;
  const enhancer = extension?.({
    name: 'Countersign',
    maxAge: ACTIONS_KEPT,
    predicate: (_state: unknown, action: { type: string }) => isShown(action),
    actionCreators,
    trace: true,
  });
  const { options, sagas } = inspect(storeOptions, enhancer, isShown);
  const lines = (): string[] => formatTree(sagas.tree(Object.keys(actionCreators)));
  const monitor = extension?.connect?.({ name: 'Countersign sagas', features: {} });
  let shown = '';

  if (monitor) {
    setInterval(() => {
      const tree = sagas.tree(Object.keys(actionCreators));

      if (JSON.stringify(tree) !== shown) {
        shown = JSON.stringify(tree);
        monitor.init(toStateTree(tree));
      }
    }, TREE_REFRESH_MS);
  }

  return {
    options,
    commands: {
      runningSagas: () => sagas.running(),
      sagaTree: () => lines().join('\n'),
      showAllActions(showsAll = true) {
        deviceStorage.write(SHOW_ALL_KEY, showsAll);
        page.reload();
      },
    },
  };
}

function formatTree(nodes: SagaNode[]): string[] {
  return nodes.flatMap(({ name, waitsFor, children }) => [
    waitsFor.length > 0 ? `${name} waits for ${waitsFor.join(', ')}` : name,
    ...formatTree(children).map((line) => `  ${line}`),
  ]);
}

/** Keyed by name, which is what the extension's State tab shows of a collapsed node. */
function toStateTree(nodes: SagaNode[]): object {
  return Object.fromEntries(
    nodes.map(({ name, waitsFor, children }, index) => [
      nodes.findIndex((node) => node.name === name) < index ? `${name} (${index})` : name,
      { ...(waitsFor.length > 0 && { waitsFor: waitsFor.join(', ') }), ...toStateTree(children) },
    ]),
  );
}
