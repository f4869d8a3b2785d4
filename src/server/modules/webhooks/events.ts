export {};

declare module '@server/platform/events/events' {
  interface Events {
    /** A webhook or one of its deliveries. */
    'webhooks.changed': null;
  }
}
