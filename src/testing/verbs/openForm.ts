import { selectLocation } from '@client/api/router';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { DEFAULT_TYPE, draftKeyOf } from '../pageActions';

/** The request form that the verbs work on: the edit page if it is open, else a new request. */
export function openForm(
  tab: HeadlessTab,
  type?: string,
): { key: string; type: string; editedId?: string } {
  const { editedId } = tab.page.mount;
  const { pathname, search } = selectLocation(tab.state);
  const shownType = pathname === '/requests/new' ? new URLSearchParams(search).get('type') : null;
  const chosen = type ?? shownType ?? DEFAULT_TYPE;

  return {
    key: editedId ? `edit-request:${editedId}` : draftKeyOf(chosen),
    type: chosen,
    editedId,
  };
}

/** Runs `act` once the form is there, which on the edit page is when the request has been read. */
export function whenOpen<Value>(tab: HeadlessTab, act: () => Value): Value | Promise<Value> {
  const { mount } = tab.page;

  if (!mount.editedId || mount.editedRequest) {
    mount.render();

    return act();
  }

  return tab.visit(tab.page.url).then(() => {
    if (!mount.editedRequest) {
      throw new ActionError(`opening ${tab.page.url}`, { code: 'not_found' });
    }

    mount.render();

    return act();
  });
}
