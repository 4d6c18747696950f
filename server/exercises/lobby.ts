import type { Lobby } from '../../machines/exercise/protocol.ts';
import type { ExerciseRecord } from '../store/records.ts';

/** What anyone with the code may know. */
export function lobbyOf(record: ExerciseRecord, connectedSeats: readonly string[] = []): Lobby {
  const { id, title, summary } = record.briefing.scenario;
  return {
    code: record.code,
    scenario: { id, title, summary },
    settings: record.setup.settings,
    phase: record.progress.phase,
    solo: record.setup.solo,
    ...(record.setup.copying === 'original' && { copies: true }),
    seats: record.briefing.posts.map((post) => ({
      ...post,
      holder: record.seats.find(({ seat }) => seat === post.id)?.person?.surname ?? null,
      connected: connectedSeats.includes(post.id),
    })),
  };
}
