import { Suspense, useRef, useState } from 'react';
import { Assistant } from './Assistant.tsx';
import { CONTENTS, PaneContext, type Place } from './places.tsx';

/** The assistant for a dialog: it keeps its own history and leaves the address alone. */
export function AskPane() {
  const [trail, setTrail] = useState<Place[]>([]);
  const pane = useRef<HTMLDivElement>(null);

  function go(place: Place) {
    setTrail([...trail, place]);
    pane.current?.scrollIntoView();
  }

  return (
    <div ref={pane} className="ask stack">
      <PaneContext value={go}>
        <Suspense>
          <Assistant place={trail.at(-1) ?? CONTENTS} go={go} back={() => setTrail(trail.slice(0, -1))} />
        </Suspense>
      </PaneContext>
    </div>
  );
}
