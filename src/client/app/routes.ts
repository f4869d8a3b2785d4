import { features } from './features';
import { nestPages } from './routing/routeEntry';

/** Every page. The router, the sidebar, the breadcrumbs and the tab title all come from here. */
export const routes = nestPages(features.flatMap(({ pages = [] }) => pages));
