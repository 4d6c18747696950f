import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { SESSION_MS } from '../school/accounts.ts';

const COOKIE = 'vypravka-session';

export const sessionOf = (request: Request): string => parse(request.get('cookie') ?? '')[COOKIE] ?? '';

/** `Secure` wherever the page came over TLS. A classroom's plain HTTP would never get such a cookie back. */
const optionsFor = (request: Request): CookieOptions => ({
  httpOnly: true,
  sameSite: 'strict',
  path: '/api',
  secure:
    request.secure ||
    request.get('x-forwarded-proto') === 'https' ||
    /^https:/.test(request.get('origin') ?? ''),
});

export const keepSession = (request: Request, response: Response, token: string): Response =>
  response.cookie(COOKIE, token, { ...optionsFor(request), maxAge: SESSION_MS });

export const dropSession = (request: Request, response: Response): Response =>
  response.clearCookie(COOKIE, optionsFor(request));
