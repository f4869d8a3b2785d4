/** The id of the JSON script element in which the build embeds the `PageScripts` for the server. */
export const PAGE_SCRIPTS_ELEMENT_ID = 'page-scripts';

export interface PageScripts {
  /** As in the route table, such as `/requests/:id`. */
  path: string;
  scripts: string[];
}
