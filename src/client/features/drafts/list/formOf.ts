import { text } from '../texts';
import type { ListedDraft } from './slice';

/** Drafts of release 0.1 do not say which page has their form. */
const paths: Record<string, (id: string) => string> = {
  'new-request': (type) => `/requests/new?type=${type}`,
  'edit-request': (id) => `/requests/${id}/edit`,
  'new-request-type': () => '/admin/request-types/new',
  'request-type': (type) => `/admin/request-types/${type}/edit`,
  'bulk-comment': () => '/approvals/pending',
};

export function formOf({ key, form }: Pick<ListedDraft, 'key' | 'form'>): NonNullable<ListedDraft['form']> {
  const [kind = '', id = ''] = key.split(':');

  return form ?? { title: text('untitled'), path: paths[kind]?.(id) ?? `/requests/${id}` };
}
