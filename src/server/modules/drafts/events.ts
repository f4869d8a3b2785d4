export {};

declare module '@server/platform/events/events' {
  interface Events {
    'drafts.expiring': { userId: string; count: number };
  }
}
