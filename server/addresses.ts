import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

/** "Every address" is not one that a browser can open, so it is spelled out, this machine's own first. */
export function urlsOf({ address, family, port }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::') {
    return [`http://${family === 'IPv6' ? `[${address}]` : address}:${port}`];
  }
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter((candidate) => candidate.family === 'IPv4' && !candidate.internal);
  return ['127.0.0.1', ...outward.map((candidate) => candidate.address)].map(
    (host) => `http://${host}:${port}`,
  );
}
