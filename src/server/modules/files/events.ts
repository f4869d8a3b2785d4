export {};

declare module '@server/platform/events/events' {
  interface Events {
    'files.changed': { ownerId: string };
  }
}
