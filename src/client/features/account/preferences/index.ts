export { LanguageButton } from './LanguageButton';
export { languageChosen, languageSaga, preferredLanguage, speak } from './languageSaga';
export { PreferenceItems } from './PreferenceItems';
