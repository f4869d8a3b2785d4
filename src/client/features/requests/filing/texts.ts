import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  newRequest: 'New request',
  types: 'Request types',
  unknownType: 'There is no such request type. Choose one above.',
  noTypes: 'No request type is open at the moment. Ask an admin.',
  archivedType: 'This request type is archived, and can no longer be filed.',
  submit: 'Submit request',
  waitingForAttachments: 'It will be sent as soon as the attachments are in.',
  keepEditing: 'Keep editing',
  filed: 'Request #{{number}} is filed.',
  notFiled: '“{{title}}” was not filed. Its draft is waiting for you.',
  editRequest: 'Edit request #{{number}}',
  backToRequest: 'Back to the request',
  returnedBy: '{{name}} returned this for changes',
  startsAgain: 'When you resubmit, approval starts again from the first step.',
  notEditable: 'You cannot change this request now.',
  resubmit: 'Resubmit request',
  resubmitted: 'Request #{{number}} is resubmitted.',
};

export const { useText, text } = defineTexts(english, () => import('./texts.zh'));
