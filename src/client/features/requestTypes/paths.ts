export const LIST_PATH = '/admin/request-types';

/** The editor's path and draft key for a type. A new type has no key. */
export function editorFor(key?: string): { path: string; draftKey: string } {
  return key === undefined
    ? { path: `${LIST_PATH}/new`, draftKey: 'new-request-type' }
    : { path: `${LIST_PATH}/${key}/edit`, draftKey: `request-type:${key}` };
}
