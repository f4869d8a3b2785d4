export {};

declare module '@server/platform/events/events' {
  interface Events {
    'drafts.changed': { userId: string };
    'drafts.expiring': { userId: string; count: number };
  }
}
