import type { Refusal } from '../../../machines/exercise/view.ts';
import type { Connection } from '../audience.ts';
import type { Room } from '../room.ts';

/** What one server can ask of a room on another. Every argument and answer is plain data. */
export const ROOM_CALLS = [
  'lobby',
  'boardRow',
  'takeSeat',
  'grant',
  'control',
  'leadTo',
  'request',
  'advise',
] as const;
export type RoomCall = (typeof ROOM_CALLS)[number];
export type RoomHandle = Pick<Room, RoomCall | 'connect' | 'disconnect'>;

export type SeatEvent = Exclude<keyof Connection, 'watch'>;

/** Each with the question and its answer. */
export interface Topics {
  call: [{ code: string; call: RoomCall; args: unknown[] }, { value?: unknown; refusal?: Refusal }];
  connect: [{ code: string; seat: string; tokenHash: string; watch?: string }, true];
  disconnect: [{ seat: string }, true];
  /** From a room's server to that of its clients. It answers with the connections that it no longer has. */
  deliver: [
    { to: string; seats: string[]; messages: [seat: string, event: SeatEvent, payload?: unknown][] },
    string[],
  ];
}

/** The other servers. A question goes to all of them, and the one that it concerns answers. */
export interface Peers {
  /** This server's own. */
  id: string;
  ask: <Topic extends keyof Topics>(topic: Topic, question: Topics[Topic][0]) => Promise<Topics[Topic][1]>;
  /** `answer` gives nothing for a question that concerns another server. */
  serve: <Topic extends keyof Topics>(
    topic: Topic,
    answer: (question: Topics[Topic][0], from: string) => Promise<Topics[Topic][1] | undefined>,
  ) => void;
}

/** A room's server sends to its clients' servers at least this often, so that silence means that it is gone. */
export const HEARTBEAT_MS = 1000;
export const PATIENCE_MS = 3000;
