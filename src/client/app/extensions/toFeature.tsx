import Box from '@mui/material/Box';
import type { Reducer } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';

import type { Feature, LoadChunk, PageEntry } from '@client/api/Feature';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorBoundary } from '@client/ui/feedback/ErrorBoundary';
import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/extensions';

import type * as Public from './clientSurface';
import type { Host } from './host';

const { useText } = defineTexts('console/extensions', english);

type Report = (error: Error) => void;

/**
 * The declaration is a feature already. This takes its public keys, and keeps an error in what the
 * shell and the store call from breaking them.
 */
export async function toFeature(host: Host, name: string, report: Report): Promise<Feature> {
  const declaration = (await host.extensions[name])?.default;

  if (!declaration) {
    throw new Error(`The script of ${name} declared no feature. Build it again.`);
  }

  const { pages = [], slices = [], sagas = {}, slots = {}, permissions } = declaration;

  function attempt<Value>(what: string, run: () => Value, fallback: Value): Value {
    try {
      return run();
    } catch (cause) {
      report(new Error(`${what} of the extension ${name} threw.`, { cause }));

      return fallback;
    }
  }

  function toPage(entry: Public.PageEntry): PageEntry {
    const { path, title, icon, permission, parent, page, children } = entry;

    return {
      ...({ icon, permission } as Pick<PageEntry, 'icon' | 'permission'>),
      path,
      parent: parent && '/admin',
      page: page && (async () => ({ default: (await page()).default })),
      title: () => attempt(`The title for ${path}`, title, name),
      children: children?.map(toPage),
    };
  }

  function guardReducer(reducer: Reducer): Reducer {
    return (state: unknown, action) =>
      attempt<unknown>(`A reducer for ${action.type}`, () => reducer(state, action), state ?? null);
  }

  function guardPanel<Props extends object>(load: LoadChunk<Props>): LoadChunk<Props> {
    return async () => {
      const { default: Panel } = await load();

      return {
        default: (props) => (
          <ErrorBoundary fallback={(retry) => <CrashedPanel name={name} onRetry={retry} />}>
            <Panel {...props} />
          </ErrorBoundary>
        ),
      };
    };
  }

  return {
    pages: pages.map(toPage),
    slices: slices.map(({ reducerPath, reducer }) => ({
      reducerPath,
      reducer: guardReducer(reducer),
    })),
    // The prefix says in a crash report whose saga it is, and rules out a clash.
    sagas: Object.fromEntries(Object.entries(sagas).map(([key, saga]) => [`${name}/${key}`, saga])),
    slots: {
      home: slots.home?.map(guardPanel),
      requestForm: slots.requestForm?.map(guardPanel),
      requestPage: slots.requestPage?.map(guardPanel),
    },
    permissions,
  };
}

export function MissingExtension({ name }: { name: string }): ReactNode {
  const t = useText();

  return (
    <Box sx={{ p: 1 }}>
      <Callout tone="warning" button={{ label: t('reload'), onClick: () => location.reload() }}>
        {t('missing', { name })}
      </Callout>
    </Box>
  );
}

function CrashedPanel({ name, onRetry }: { name: string; onRetry: () => void }): ReactNode {
  const t = useText();

  return (
    <Callout tone="warning" button={{ label: t('retry'), onClick: onRetry }}>
      {t('panelCrashed', { name })}
    </Callout>
  );
}
