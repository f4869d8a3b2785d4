/**
 * React DOM is a third of the first screen's script, and is needed last. This module comes first in
 * the entry, so that it downloads while the other modules, the theme and the store are set up.
 */
export const reactDom = import(/* webpackChunkName: 'react-dom' */ 'react-dom/client');
