import { useEffect, useState, useSyncExternalStore } from 'react';
import type { SocketAuth } from '../../machines/exercise/protocol.ts';
import { SeatConnection } from './seat-connection.ts';

/** Keeps a socket open for as long as the caller is shown. The caller is keyed by `auth`, which is read once. */
export function useConnection(auth: SocketAuth) {
  const [connection] = useState(() => new SeatConnection(auth));
  const link = useSyncExternalStore(connection.subscribe, () => connection.state().link);
  const snapshot = useSyncExternalStore(connection.subscribe, () => connection.state().snapshot);
  const refusal = useSyncExternalStore(connection.subscribe, () => connection.state().refusal);
  const branch = useSyncExternalStore(connection.subscribe, () => connection.state().branch);
  useEffect(() => {
    connection.open();
    return () => connection.close();
  }, [connection]);
  return { connection, link, snapshot, refusal, branch };
}
