export { accountFeature } from './feature';
export { Row } from './Rows';
export { preferredLanguage } from './preferences/languageSaga';
