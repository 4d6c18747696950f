import { useState } from 'react';
import { Navigate, useNavigate, useParams } from 'react-router';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { findSeat } from '../connection/saved-seats.ts';
import { PostDesk } from '../desk/PostDesk.tsx';
import { Onlooker } from './Onlooker.tsx';

/** A post's desk exactly as its holder has it. */
export function WatchScreen() {
  const { code = '', post = '' } = useParams();
  const navigate = useNavigate();
  const [token] = useState(findSeat(code, INSTRUCTOR)?.token);
  if (!token) return <Navigate replace to={paths.join(code)} />;
  return (
    <Onlooker
      key={`${code} ${post}`}
      auth={{ code, token, watch: post }}
      onBranch={(branch) => void navigate(paths.watch(branch, post))}
    >
      <PostDesk />
    </Onlooker>
  );
}
