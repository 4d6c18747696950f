import type { Request } from 'express';

const LOOPBACK_ADDRESS = /^(?:::1|(?:::ffff:)?127\.[\d.]+)$/;
const LOOPBACK_HOST = /^(?:https?:\/\/)?(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip', 'via'];

/** Whether the caller sits at the server's own computer: not behind a proxy, nor on another site's page. */
export function isLocal(request: Request): boolean {
  const host = request.get('host') ?? '';
  return (
    LOOPBACK_ADDRESS.test(request.socket.remoteAddress ?? '') &&
    [host, request.get('origin') ?? host].every((name) => LOOPBACK_HOST.test(name)) &&
    PROXY_HEADERS.every((header) => request.get(header) === undefined)
  );
}
