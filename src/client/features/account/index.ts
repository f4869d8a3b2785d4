export { LanguageButton } from './preferences/LanguageButton';
export { languageSaga, preferredLanguage, speak } from './preferences/languageSaga';
export { PreferenceItems } from './preferences/PreferenceItems';
export { RequiredEnrolment } from './secondFactor/RequiredEnrolment';
