import type { Session } from './auth/session';
import type { ExtensionScript } from './extensions';

/** The id of the JSON script element in which the server embeds the `Bootstrap`. */
export const BOOTSTRAP_ELEMENT_ID = 'bootstrap';

/** The initial state of the client's store. */
export interface Bootstrap {
  session: Session | null;
  site: Site;
  firstData?: FirstData[];
  extensions?: ExtensionScript[];
}

/** A preloaded API response, keyed like an RTK Query cache entry. */
export interface FirstData {
  endpointName: string;
  arg?: unknown;
  value: unknown;
}

/** A "Continue with …" button. */
export interface OfferedProvider {
  id: string;
  name: string;
  /** Who runs the sign-in flow: this server (`oauth`) or Strapi. */
  kind: 'oauth' | 'strapi';
}

export interface Site {
  maxUploadBytes: number;
  /** True until the first admin exists. */
  needsSetup: boolean;
  hasSampleData: boolean;
  canSendMail: boolean;
  hasDevTools?: boolean;
  canRegister: boolean;
  providers: OfferedProvider[];
  /** 0 if "Remember me" is turned off. */
  rememberMeDays?: number;
  invitationDays?: number;
  /** Where passkeys work. Absent if `PUBLIC_URL` rules them out. */
  passkeyOrigin?: string;
  /** Set if Strapi manages the accounts. */
  strapiUrl?: string;
  /** The inbox page of the fake SMTP server, if one is in use. */
  mailInboxUrl?: string;
}
