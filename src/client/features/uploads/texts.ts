import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  addFiles: 'Add files',
  queued: 'Waiting its turn',
  progress: '{{sent}} of {{size}}',
  finishing: 'Finishing…',
  cancel: 'Cancel {{name}}',
  retry: 'Retry {{name}}',
};

export const { useText } = defineTexts(english);
