import type { FormDefinition } from '@client/features/outbox';
import { textOf } from '@client/ui/forms/fields';

import { type BulkResponse, decisionsMadeInBulk } from '../decisions/decisionSaga';
import { text } from './texts';

export function bulkForm(
  decision: 'approve' | 'reject',
  requests: { id: string; version: number }[],
): FormDefinition<BulkResponse> {
  const items = requests.map(({ id, version }) => ({ id, version }));

  return {
    key: 'bulk-comment',
    title: text('commentOnEach'),
    fields: [{ name: 'comment', kind: 'longText', label: text('commentOnEach') }],
    submit: ({ comment }, { key }) =>
      decisionsMadeInBulk({ key, decision, comment: textOf(comment), items }),
  };
}
