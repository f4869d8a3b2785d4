import type { Bootstrap } from '../bootstrap';

/** The id of the template element in which the server embeds the prerendered page. */
export const FIRST_SCREEN_ELEMENT_ID = 'first-screen';

export interface FirstScreenRequest {
  bootstrap: Bootstrap;
  path: string;
  /** The tags of `Accept-Language`, in order. */
  languages: string[];
  nonce: string;
}

/** What the prerender bundle exports. The result is a template element, or empty. */
export type RenderFirstScreen = (request: FirstScreenRequest) => Promise<string>;
