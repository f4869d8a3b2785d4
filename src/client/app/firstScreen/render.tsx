import { configureStore } from '@reduxjs/toolkit';
import { createMemoryHistory } from 'history';
import { renderToStaticMarkup } from 'react-dom/server';
import { Provider } from 'react-redux';

import { ConnectedRouter } from '@client/api/router';
import { preferredLanguage } from '@client/features/account';
import { sessionStateFrom } from '@client/features/session';
import { currentLanguage, setLocale } from '@client/ui/texts/language';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { FIRST_SCREEN_ELEMENT_ID, type RenderFirstScreen } from '@contract/http/firstScreen';
import { languageInfo } from '@locales/languages';

import { App } from '../App';
import { prepareFirstPage } from '../routing/firstPage';
import { createRootReducer } from '../store/rootReducer';

const STYLE_ELEMENT = /<style [^>]*>(.*?)<\/style>/gs;

/** Runs on the server: the console's own first render, from a store without sagas. */
export const renderFirstScreen: RenderFirstScreen = async (request) => {
  const { bootstrap, path, languages, nonce } = request;
  const history = createMemoryHistory({ initialEntries: [path] });
  const store = configureStore({
    reducer: createRootReducer(history),
    preloadedState: { site: bootstrap.site, session: sessionStateFrom(bootstrap.session) },
    devTools: false,
  });
  const language = preferredLanguage(bootstrap.session?.user ?? null, {
    deviceStorage: { read: () => undefined },
    page: { languages },
  });

  await prepareFirstPage(store, bootstrap, { waitsForChunk: true });
  await setLocale(language);

  // The language is global, and a concurrent request may have chosen another.
  if (currentLanguage() !== language) {
    return '';
  }

  const markup = renderToStaticMarkup(
    <Provider store={store}>
      <ConnectedRouter history={history} noTimeTravelDebugging>
        <AppThemeProvider>
          <App />
        </AppThemeProvider>
      </ConnectedRouter>
    </Provider>,
  );

  // React escapes `<` and `"` in text, so neither pattern can match what a user wrote. Emotion's
  // style elements are merged, since they would upset selectors such as `:last-child`, and style
  // attributes are renamed, since the security policy lets only a script set them.
  const css = [...markup.matchAll(STYLE_ELEMENT)].map(([, rules]) => rules).join('');
  const html = markup.replace(STYLE_ELEMENT, '').replace(/ style="(?=[^<>]*>)/g, ' data-style="');
  const attributes = `id="${FIRST_SCREEN_ELEMENT_ID}" lang="${languageInfo(language).tag}" data-language="${language}"`;

  // Until React arrives the controls are disabled, which must not change their look.
  return `<template ${attributes}><style nonce="${nonce}">select:disabled{opacity:1}${css}</style>${html}</template>`;
};
