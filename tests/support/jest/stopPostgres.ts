import { shared } from './startPostgres';

export default async function stopPostgres(): Promise<void> {
  await shared.postgres?.stop();
}
