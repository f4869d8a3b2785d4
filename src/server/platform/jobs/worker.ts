import { setTimeout } from 'node:timers/promises';

import type { FastifyBaseLogger } from 'fastify';

import type { Context } from '@server/app/openContext';

import type { OutboxRow } from '../db/tables';
import { connectSmtp, type SendMail } from '../mail/smtp';
import { CLAIM_MS, claimMail, forgetSent, recordFailure, releaseClaim, renewClaim } from './claims';

const POLL_MS = 500;

/** One mail that hangs does not hold up the others. */
const MAILS_AT_ONCE = 3;

/** Empties the outbox until the result is called, which cuts off whatever is being sent. */
export function startMailSender(
  context: Context,
  origin: string,
  log: FastifyBaseLogger,
): () => Promise<void> {
  const { smtpUrl, mailFrom } = context.settings;
  const stop = new AbortController();
  const { signal } = stop;

  function report(error: unknown): undefined {
    log.error({ err: error });
  }

  async function deliver(send: SendMail, mail: OutboxRow): Promise<void> {
    const renewal = setInterval(() => renewClaim(context, mail).catch(report), CLAIM_MS / 3);
    const refusal = await send(mail, signal).finally(() => clearInterval(renewal));

    if (!refusal) {
      await forgetSent(context, mail);
    } else if (signal.aborted) {
      await releaseClaim(context, mail);
    } else {
      log.warn({ mailId: mail.id }, `A mail was not sent: ${refusal.reason}`);
      await recordFailure(context, mail, refusal);
    }
  }

  async function keepSending(send: SendMail): Promise<void> {
    while (!signal.aborted) {
      const mail = await claimMail(context).catch(report);

      if (mail) {
        await deliver(send, mail).catch(report);
      } else {
        // It rejects only when it is stopped.
        await setTimeout(POLL_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  const send =
    smtpUrl && connectSmtp({ url: smtpUrl, from: mailFrom, origin, secrets: context.secrets });
  const senders = send ? Array.from({ length: MAILS_AT_ONCE }, () => keepSending(send)) : [];

  return async () => {
    stop.abort();
    await Promise.all(senders);
  };
}
