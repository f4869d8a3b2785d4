export { accountFeature } from './feature';
export { Row } from './Rows';
export { preferredLanguage } from './preferences/languageSaga';
export { accountApi } from './api';
export type { EnrolmentStep } from './secondFactor/enrolmentSaga';
export {
  changePasswordCall,
  createTokenCall,
  renewRecoveryCodesCall,
  confirmAddressCall,
} from './secretCalls';
export { firstCodeSubmitted } from './actions';
export { enrolmentSaga } from './secondFactor/enrolmentSaga';
export { mailChoiceApi } from './profile/mailChoiceApi';
export { addPasskeySaga } from './passkeys/addPasskeySaga';
export { passkeysApi } from './passkeys/api';
export { credentialChangeSaga } from './credentialChangeSaga';
