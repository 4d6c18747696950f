import { useCallback } from 'react';
import { Link } from 'react-router';
import { formatClock } from '../../machines/common/time.ts';
import type { Branch } from '../../machines/exercise/protocol.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { api } from '../connection/api.ts';
import { type SavedSeat, saveSeat } from '../connection/saved-seats.ts';
import { useLoaded } from '../connection/useLoaded.ts';

/** The instructor may rewind while the class is reading its debrief. */
const POLL_MS = 4000;

/** The ways to where this exercise was rewound from, and to. The seat's token holds in all of them. */
export function Branches({ saved, branchOf }: { saved: SavedSeat; branchOf?: Branch }) {
  const word = useWords('teaching');
  const load = useCallback(() => api.branches(saved), [saved]);
  const { value: branches = [] } = useLoaded(load, POLL_MS);
  const linkTo = ({ code, at }: Branch, key: string) => (
    <Link key={code} to={paths.desk(code, saved.seat)} onClick={() => saveSeat({ ...saved, code })}>
      {word(key, { time: formatClock(at) })}
    </Link>
  );
  if (!branchOf && branches.length === 0) return null;
  return (
    <nav className="callout stack" aria-label={word('replay.branches')}>
      {branchOf && linkTo(branchOf, 'replay.original')}
      {branches.map((branch) => linkTo(branch, 'replay.branch'))}
    </nav>
  );
}
