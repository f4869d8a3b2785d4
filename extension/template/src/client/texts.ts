import { defineTexts } from 'countersign/extension/client';

import { texts } from '../texts';

export const { useText, text } = defineTexts(texts);
