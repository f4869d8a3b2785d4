/**
 * A third of the first screen's script, and the last part to be needed. Asked for before any other
 * module runs, it downloads while they, the theme and the store are set up.
 */
export const reactDom = import(/* webpackChunkName: 'react-dom' */ 'react-dom/client');
