import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

/**
 * What a challenge was made of. The client holds it, encrypted, so nothing is stored. It cannot be
 * used twice, because a decision makes its own statement stale.
 */
export interface Ticket {
  seed: string;
  leaves: string[];
  expiresAt: number;
}

export function sealTicket({ context, actor }: ActorTransaction, ticket: Ticket): string {
  return context.secrets.seal(JSON.stringify(ticket), `decision:${actor.id}`);
}

export function openTicket({ context, actor, at }: ActorTransaction, sealed: string): Ticket {
  let ticket: Ticket;

  try {
    ticket = JSON.parse(context.secrets.open(sealed, `decision:${actor.id}`)) as Ticket;
  } catch {
    throw new HttpError('passkey_refused', 'This challenge was not issued to you.');
  }

  if (ticket.expiresAt <= at) {
    throw new HttpError('passkey_refused', 'This challenge has expired.');
  }

  return ticket;
}
