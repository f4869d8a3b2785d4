import type { Session } from './auth/session';

/** The id of the JSON script element in which the server hands a page its `Bootstrap`. */
export const BOOTSTRAP_ELEMENT_ID = 'bootstrap';

/** What the browser's store starts from. */
export interface Bootstrap {
  session: Session | null;
  site: Site;
  firstData?: FirstData[];
}

/** An answer that the page would otherwise ask for, named as RTK Query's cache names it. */
export interface FirstData {
  endpointName: string;
  arg?: unknown;
  value: unknown;
}

/** A "Continue with …" button. */
export interface OfferedProvider {
  id: string;
  name: string;
  /** Who runs the flow. With `oauth` it is this server. */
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
  /** Set if Strapi keeps the accounts. */
  strapiUrl?: string;
  /** Where mail ends up, if it goes to a stand-in. */
  mailInboxUrl?: string;
}
