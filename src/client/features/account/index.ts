export { accountFeature } from './feature';
export { preferredLanguage } from './preferences/languageSaga';
