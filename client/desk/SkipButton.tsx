import { SkipForward } from 'lucide-react';
import { useState, type ComponentProps } from 'react';
import { useSeat } from '../connection/seat-context.ts';

/** One skip at a time: on a slow connection, an impatient second click would jump over an event. */
export function SkipButton({ children, ...button }: ComponentProps<'button'>) {
  const { control, view } = useSeat();
  const [skipping, setSkipping] = useState(false);

  async function skip() {
    if (skipping) return;
    setSkipping(true);
    await control({ type: 'skip' });
    setSkipping(false);
  }

  return (
    <button
      className="button"
      disabled={view.clockWaits}
      aria-busy={skipping}
      onClick={() => void skip()}
      {...button}
    >
      <SkipForward /> {children}
    </button>
  );
}
