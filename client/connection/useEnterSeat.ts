import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Text } from '../../machines/common/text.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import type { PostInfo, Refusal } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { refusalOf } from './api.ts';
import { saveSeat } from './saved-seats.ts';

/** Waits for a seat to be granted, keeps its token and goes to its desk. */
export function useEnterSeat() {
  const navigate = useNavigate();
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Refusal>();

  async function enter(request: Promise<SeatGrant>, title: Text, posts: PostInfo[]) {
    setBusy(true);
    try {
      const grant = await request;
      saveSeat({ ...grant, title, post: posts.find(({ id }) => id === grant.seat) });
      await navigate(paths.desk(grant.code, grant.seat));
    } catch (error) {
      setRefusal(refusalOf(error));
      setBusy(false);
    }
  }
  return { enter, busy, refusal };
}
