export { accountFeature } from './feature';
export { preferredLanguage } from './preferences/languageSaga';
export { accountApi } from './api';
export type { EnrolmentStep } from './secondFactor/enrolmentSaga';
export {
  changePasswordCall,
  createTokenCall,
  renewRecoveryCodesCall,
  confirmAddressCall,
} from './secretCalls';
export { enrolmentSaga, firstCodeSubmitted } from './secondFactor/enrolmentSaga';
export { mailChoiceApi } from './profile/mailChoiceApi';
export { addPasskeySaga } from './passkeys/addPasskeySaga';
export { passkeysApi } from './passkeys/api';
export { credentialChangeSaga } from './credentialChangeSaga';
