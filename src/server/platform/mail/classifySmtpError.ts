import { type NodemailerError } from 'nodemailer';

import type { JobError } from '../jobs/Job';

/** The server is closing, wants a sign-in, or cannot check one now. */
const SERVER_REPLIES = [421, 454, 530];

/** Enhanced status codes of a bad sender, a sending quota, and a missing sign-in or permission. */
const SERVER_STATUSES = /\b[45]\.(1\.[78]|4\.5|2\.25[12]|7\.(8|28|57|60|64|139|7\d\d))\b/;

/** Many servers say it only in words, under a general code such as 5.7.1. */
const SERVER_WORDS =
  /sender|send ?as|\brelay(ing)? (access )?(denied|not)|client host|from address|not verified|authentication (is )?required|sending (limit|quota|rate)|submission.?quota|outboundspam|throttl|rate limit|too many (e?mails|messages)/i;

/**
 * A server may refuse the sender, or enforce a quota, as late as the recipient or the data. That
 * is an outage, like a wrong password: only a rejection of this one email counts against it.
 */
export function classifySmtpError({
  command = '',
  response = '',
  responseCode = 0,
}: NodemailerError): JobError['kind'] {
  // An address may hold any word.
  const reply = response.replace(/\S+@\S+/g, '');

  if (
    !['RCPT TO', 'DATA'].includes(command) ||
    SERVER_REPLIES.includes(responseCode) ||
    SERVER_STATUSES.test(reply) ||
    SERVER_WORDS.test(reply)
  ) {
    // `API` is nodemailer's own objection, as to an address that it cannot send to.
    return command === 'API' ? 'temporary' : 'outage';
  }

  return responseCode >= 500 ? 'permanent' : 'temporary';
}
