import english from '@locales/en/console/pageTitles';

import { defineTexts } from './defineTexts';

/** The titles of the features whose own texts are too large for the first screen. */
export const { text: pageTitle } = defineTexts('console/pageTitles', english);
