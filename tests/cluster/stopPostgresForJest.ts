import { shared } from './startPostgresForJest';

export default async function stopPostgresForJest(): Promise<void> {
  await shared.postgres?.stop();
}
