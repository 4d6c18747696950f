import type { Seconds } from '../common/time.ts';
import type { PanelState } from '../railway/panel-types.ts';

/** The parts of the panel that hold one entry for each element, of which few change at a time. */
const BY_ELEMENT = ['sections', 'signals', 'points', 'blocks'] as const;

export interface Frame {
  at: Seconds;
  changes: Partial<PanelState>;
}

/** The whole line's panel through an exercise. The first frame has all of it. */
export type Film = Frame[];

const differing = <Value extends object>(before: Value, after: Value): Partial<Value> =>
  Object.fromEntries(
    Object.entries(after).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key as keyof Value]),
    ),
  ) as Partial<Value>;

/** Takes pictures of a panel, and keeps what has changed from each to the next. */
export class Camera {
  readonly film: Film = [];
  private last?: PanelState;

  take(at: Seconds, live: PanelState): void {
    // The live panel shares objects with the railway, which goes on changing them.
    const panel = JSON.parse(JSON.stringify({ exclusions: {}, ...live })) as PanelState;
    const { last } = this;
    const changes = last ? differing(last, panel) : panel;
    for (const part of BY_ELEMENT)
      if (last && changes[part]) Object.assign(changes, { [part]: differing(last[part], panel[part]) });
    if (Object.keys(changes).length > 0) this.film.push({ at, changes });
    this.last = panel;
  }
}

export function panelAt(film: Film, time: Seconds): PanelState {
  const elements = { sections: {}, signals: {}, points: {}, blocks: {} };
  const panel = {};
  for (const [index, { at, changes }] of film.entries()) {
    if (at > time && index > 0) break;
    Object.assign(panel, changes);
    for (const part of BY_ELEMENT) Object.assign(elements[part], changes[part]);
  }
  return { ...(panel as PanelState), ...elements };
}
