import { useSelector } from 'react-redux';

import { selectSite } from '../siteSlice';
import { useText } from '../texts';

const IP_ADDRESS = /^(\d+\.\d+\.\d+\.\d+|\[.*\])$/;
const LOOPBACK_HOSTS = ['127.0.0.1', '[::1]'];

/** Why this page cannot use passkeys and what to do about it, or undefined if it can. */
export function usePasskeyObstacle(): string | undefined {
  const t = useText();
  const { passkeyOrigin } = useSelector(selectSite);
  const { hostname } = window.location;
  const siteHost = passkeyOrigin && new URL(passkeyOrigin).hostname;

  if (hostname === siteHost && window.isSecureContext) {
    return 'PublicKeyCredential' in window ? undefined : t('passkeysNeedBrowser');
  }

  const forHostName = window.isSecureContext ? 'passkeysNeedSiteAddress' : 'passkeysNeedHttps';
  const reason = IP_ADDRESS.test(hostname) ? 'passkeysNeedName' : forHostName;
  // Suggest localhost only to someone who is on this machine.
  const isReachable = siteHost && (siteHost !== 'localhost' || LOOPBACK_HOSTS.includes(hostname));

  return t(reason, {
    advice: isReachable ? t('openAt', { address: passkeyOrigin }) : t('askForAddress'),
  });
}
