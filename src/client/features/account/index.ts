export { LanguageButton } from './preferences/LanguageButton';
export { languageSaga, preferredLanguage } from './preferences/languageSaga';
export { PreferenceItems } from './preferences/PreferenceItems';
export { RequiredEnrolment } from './secondFactor/RequiredEnrolment';
export { accountFeature } from './feature';
