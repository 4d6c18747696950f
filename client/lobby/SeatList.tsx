import './lobby.css';
import { Bot, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Lobby } from '../../machines/exercise/protocol.ts';
import { postName } from '../connection/names.ts';

type LobbySeat = Lobby['seats'][number];

export function SeatList({ seats, action }: { seats: LobbySeat[]; action: (seat: LobbySeat) => ReactNode }) {
  const { t } = useTranslation();
  return (
    <ul className="seat-list">
      {seats.map((seat) => (
        <li key={seat.id} className="row">
          {seat.holder ? <UserRound /> : <Bot className="soft" />}
          <span className="grow">
            <b>{postName(seat)}</b>
            <small className="soft">
              {t(`role.${seat.role}`)} · {seat.holder ?? t('lobby.bot')}
            </small>
          </span>
          {seat.holder && (
            <span className="badge" data-tone={seat.connected ? 'good' : 'warn'}>
              {t(seat.connected ? 'lobby.connected' : 'lobby.away')}
            </span>
          )}
          {action(seat)}
        </li>
      ))}
    </ul>
  );
}
