import type { KeyboardEvent, MouseEvent } from 'react';
import type { Element } from './elements.ts';

const MIDDLE_BUTTON = 1;

interface Props {
  element: Element;
  look?: 'chosen' | 'offered';
  cued: boolean;
  /** The others are reached with the arrow keys. */
  tabStop: boolean;
  onActivate: () => void;
  onMiddle: () => void;
  onMenu: () => void;
}

/** A part of the panel that can be worked by mouse, finger or keyboard. */
export function Hotspot({ element, look, cued, tabStop, onActivate, onMiddle, onMenu }: Props) {
  const only = (deed: () => void) => (event: MouseEvent | KeyboardEvent) => {
    event.preventDefault();
    event.stopPropagation();
    deed();
  };
  return (
    <rect
      {...element.box}
      rx={5}
      className="jop-hotspot"
      role="button"
      tabIndex={tabStop ? 0 : -1}
      aria-label={element.name}
      data-element={element.id}
      data-look={look}
      data-cue={cued || undefined}
      onClick={only(onActivate)}
      onContextMenu={only(onMenu)}
      // On the press, before the browser can take it for scrolling.
      onPointerDown={(event) => event.button === MIDDLE_BUTTON && only(onMiddle)(event)}
      onKeyDown={(event) => ['Enter', ' '].includes(event.key) && only(onActivate)(event)}
    >
      <title>{[element.name, ...element.notes].join('\n')}</title>
    </rect>
  );
}
