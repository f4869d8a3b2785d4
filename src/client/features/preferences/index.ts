export { LanguageButton } from './LanguageButton';
export { languageSaga, preferredLanguage, speak } from './languageSaga';
export { PreferenceItems } from './PreferenceItems';
