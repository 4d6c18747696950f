import { createContext, type ReactNode, useContext } from 'react';
import { Link } from 'react-router';
import { paths } from '../app/paths.ts';

/** What the assistant shows. The key of an answer is its question. */
export interface Place {
  view: 'contents' | 'answer' | 'topic' | 'card' | 'guide';
  key: string;
}

export const CONTENTS: Place = { view: 'contents', key: '' };

export function addressOf({ view, key }: Place): string {
  if (view === 'contents') return paths.ask;
  if (view === 'answer') return `${paths.ask}?${new URLSearchParams({ q: key })}`;
  return view === 'card' ? paths.card(key) : `${paths.ask}/${view}/${key}`;
}

/** Given inside a pane, which moves between places without a change of address. */
export const PaneContext = createContext<((place: Place) => void) | null>(null);

export function PlaceLink({
  to,
  className,
  children,
}: {
  to: Place;
  className?: string;
  children: ReactNode;
}) {
  const goInPane = useContext(PaneContext);
  return goInPane ? (
    <button type="button" className={className ?? 'ask-link'} onClick={() => goInPane(to)}>
      {children}
    </button>
  ) : (
    <Link to={addressOf(to)} className={className ?? 'ask-link'}>
      {children}
    </Link>
  );
}
