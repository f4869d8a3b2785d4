import type { FormDefinition } from '@client/features/outbox';
import { flagOf, type FormField, listOf, textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { Person } from '@contract/users/people';

import { actionOn } from '../api';
import { decisionMade, type ReviewStep, type Subject } from '../decisions/decisionSaga';
import { personField } from '../people/PersonInput';
import { text as t } from './texts';

export const DECISIONS = ['approve', 'reject', 'return'] as const;

/** One comment box, submitted with a decision or on its own. */
export function responseForm(request: Subject, review?: ReviewStep): FormDefinition<RequestDetail> {
  const { id, version, number, reference, title } = request;

  return {
    key: `comment:${id}`,
    title: t('commentDraft', { number }),
    path: `/requests/${id}`,
    fields: responseFields,
    submit(values, { key, button }) {
      const comment = textOf(values.comment);
      const decision = DECISIONS.find((each) => each === button);
      const mentionIds = listOf(values.mentionIds);
      const mentions = mentionIds.length > 0 && { mentionIds, share: flagOf(values.share) };
      const subject = { id, version, number, reference, title };

      if (comment === '' && (decision === undefined || decision === 'return')) {
        return {
          error: { code: 'invalid_input', errors: [{ field: 'comment', code: 'required' }] },
        };
      }

      return decision
        ? decisionMade({ key, request: subject, decision, comment, review })
        : actionOn(id, 'comments', 'requests/commented', { comment, ...mentions });
    },
  };
}

function responseFields({ comment, mentionIds }: FormValues): FormField[] {
  const hasMentions = listOf(mentionIds).length > 0;

  const fields: (FormField | false)[] = [
    {
      name: 'comment',
      kind: 'longText',
      label: t('comment'),
      hint: t('commentHint'),
      isUnmarked: true,
    },
    (hasMentions || /(^|[^\w.])@/.test(textOf(comment))) &&
      personField({
        name: 'mentionIds',
        label: t('mention'),
        hint: t('mentionHint'),
        multiple: true,
      }),
    hasMentions && { name: 'share', kind: 'checkbox', label: t('share') },
  ];

  return fields.filter((field) => field !== false);
}

/** By the last segment of their route. One without a person to choose ends the request. */
export const requestActions = {
  withdrawal: {
    event: 'requests/withdrawn',
    title: 'withdrawQuestion',
    draft: 'withdrawalDraft',
    submit: 'withdraw',
    explanation: 'withdrawExplanation',
    person: undefined,
  },
  cancellation: {
    event: 'requests/cancelled',
    title: 'cancelQuestion',
    draft: 'cancellationDraft',
    submit: 'cancelRequest',
    explanation: 'cancelExplanation',
    person: undefined,
  },
  reassignment: {
    event: 'requests/reassigned',
    title: 'reassignHeading',
    draft: 'reassignmentDraft',
    submit: 'reassign',
    explanation: undefined,
    person: 'assignee',
  },
  signers: {
    event: 'requests/signerAdded',
    title: 'addSigner',
    draft: 'signerDraft',
    submit: 'addSigner',
    explanation: 'addSignerExplanation',
    person: 'signer',
  },
} as const;

export type ActionRoute = keyof typeof requestActions;

/** The reason for an action, and its person. With `replaceable` it asks whom they replace. */
export function actionForm(
  route: ActionRoute,
  { id, version, number }: Subject,
  replaceable?: Person[],
): FormDefinition<RequestDetail> {
  const { event, draft, person } = requestActions[route];

  const fields: (FormField | undefined)[] = [
    person &&
      personField({
        name: 'userId',
        label: t(person),
        required: true,
        canDecide: true,
        autoFocus: true,
      }),
    replaceable && {
      name: 'fromUserId',
      kind: 'choice',
      label: t('inPlaceOf'),
      options: replaceable.map((each) => ({ value: each.id, label: each.name })),
    },
    { name: 'comment', kind: 'longText', label: t('reason'), required: route === 'cancellation' },
  ];

  return {
    key: `${route}:${id}`,
    title: t(draft, { number }),
    path: `/requests/${id}`,
    fields: fields.filter((field) => field !== undefined),
    submit: ({ comment, userId, fromUserId }) =>
      actionOn(id, route, event, {
        version,
        comment: textOf(comment),
        ...(person && { userId, fromUserId: fromUserId || undefined }),
      }),
  };
}
