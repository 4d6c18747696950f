import type { KeyboardEvent, MouseEvent } from 'react';

interface Props {
  label: string;
  box: { x: number; y: number; width: number; height: number };
  look?: 'chosen' | 'offered';
  cued: boolean;
  onActivate: () => void;
  onMenu?: () => void;
}

/** A part of the panel that can be worked by mouse, finger or keyboard. */
export function Hotspot({ label, box, look, cued, onActivate, onMenu }: Props) {
  function click(event: MouseEvent) {
    event.stopPropagation();
    onActivate();
  }

  function openMenu(event: MouseEvent) {
    if (!onMenu) return;
    event.preventDefault();
    event.stopPropagation();
    onMenu();
  }

  function press(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onActivate();
  }

  return (
    <rect
      {...box}
      rx={5}
      className="jop-hotspot"
      role="button"
      tabIndex={0}
      aria-label={label}
      data-look={look}
      data-cue={cued || undefined}
      onClick={click}
      onContextMenu={openMenu}
      onKeyDown={press}
    >
      <title>{label}</title>
    </rect>
  );
}
