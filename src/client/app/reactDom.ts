/**
 * A third of the first screen's script, and the last part to be needed. This module is first in the
 * entry, so that it downloads while the other modules, the theme and the store are set up.
 */
export const reactDom = import(/* webpackChunkName: 'react-dom' */ 'react-dom/client');
