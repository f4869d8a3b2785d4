import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { isServedOverHttps, type Settings } from '@server/platform/config/settings';

import type { NewSession, RenewedSession } from './sessions';

export const SESSION_COOKIE = 'countersign_session';

const CHALLENGE_COOKIE = 'countersign_challenge';
const BROWSER_COOKIE = 'countersign_browser';

export function readSessionCookie(request: FastifyRequest, settings: Settings): string | undefined {
  return request.cookies[cookieName(settings)];
}

export function setSessionCookie(
  reply: FastifyReply,
  settings: Settings,
  { token, session, remember }: NewSession,
): void {
  // With no Max-Age, the cookie goes when the browser closes.
  const maxAge = remember ? session.expiresInSeconds : undefined;

  reply.setCookie(cookieName(settings), token, { ...cookieOptions(settings), maxAge });
}

export function setRenewedCookie(
  reply: FastifyReply,
  settings: Settings,
  { token, maxAge }: RenewedSession,
): void {
  reply.setCookie(cookieName(settings), token, { ...cookieOptions(settings), maxAge });
}

export function clearSessionCookie(reply: FastifyReply, settings: Settings): void {
  reply.clearCookie(cookieName(settings), cookieOptions(settings));
}

export function readChallengeCookie(request: FastifyRequest, settings: Settings): string {
  return request.cookies[cookieName(settings, CHALLENGE_COOKIE)] ?? '';
}

/** A cookie, so that it also survives the redirect from a provider. */
export function setChallengeCookie(reply: FastifyReply, settings: Settings, token: string): void {
  reply.setCookie(cookieName(settings, CHALLENGE_COOKIE), token, cookieOptions(settings));
}

export function clearChallengeCookie(reply: FastifyReply, settings: Settings): void {
  reply.clearCookie(cookieName(settings, CHALLENGE_COOKIE), cookieOptions(settings));
}

export function readBrowserCookie(request: FastifyRequest, settings: Settings): string {
  return request.cookies[cookieName(settings, BROWSER_COOKIE)] ?? '';
}

/** Binds a provider's callback to the browser that started the flow. */
export function setBrowserCookie(reply: FastifyReply, settings: Settings, token: string): void {
  reply.setCookie(cookieName(settings, BROWSER_COOKIE), token, cookieOptions(settings));
}

/** The prefix keeps sibling subdomains from planting a session. Browsers allow it only on https. */
function cookieName(settings: Settings, name = SESSION_COOKIE): string {
  return isServedOverHttps(settings) ? `__Host-${name}` : name;
}

// Lax and not strict, so that a link in an email opens signed in.
function cookieOptions(settings: Settings): CookieSerializeOptions {
  return { path: '/', httpOnly: true, sameSite: 'lax', secure: isServedOverHttps(settings) };
}
