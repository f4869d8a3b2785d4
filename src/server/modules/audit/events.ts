export {};

declare module '@server/platform/events/events' {
  interface Events {
    'audit.recorded': null;
  }
}
