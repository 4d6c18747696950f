import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Text } from '../../machines/common/text.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import type { PostInfo, Refusal } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { api } from './api.ts';
import { refusalOf } from './http.ts';
import { saveSeat } from './saved-seats.ts';

/** Keeps a seat's token, and returns the address of its desk. What the caller does not know is asked for. */
export async function keepSeat(grant: SeatGrant, title?: Text, posts?: PostInfo[]): Promise<string> {
  const { scenario, seats } =
    title && posts ? { scenario: { title }, seats: posts } : await api.lobby(grant.code);
  const post = seats.find(({ id }) => id === grant.seat);
  saveSeat({
    ...grant,
    title: scenario.title,
    post: post && { id: post.id, role: post.role, name: post.name },
  });
  return paths.desk(grant.code, grant.seat);
}

/** Waits for a seat to be granted, keeps its token and goes to its desk. */
export function useEnterSeat() {
  const navigate = useNavigate();
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Refusal>();

  async function enter(request: Promise<SeatGrant>, title?: Text, posts?: PostInfo[]) {
    setBusy(true);
    try {
      await navigate(await keepSeat(await request, title, posts));
    } catch (error) {
      setRefusal(refusalOf(error));
      setBusy(false);
    }
  }
  return { enter, busy, refusal };
}
