import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  pending: 'Pending',
  pendingExplanation: 'Requests that wait for your decision.',
  nothingPending: 'Nothing is waiting for you',
  nothingPendingHint: 'New requests that you can decide show up here.',
  processed: 'Processed',
  processedExplanation: 'Requests that you have decided.',
  nothingProcessed: 'No decisions yet',
  nothingProcessedHint: 'What you decide under Pending moves here.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
