import type { TFunction } from 'i18next';
import type { SignalState } from '../../../machines/railway/panel-types.ts';
import { lineName } from '../../connection/names.ts';
import type { Seat } from '../../connection/seat-context.ts';
import { elementName } from '../element-name.ts';
import { derailerPoint, levelStretch, signalBox, stretchBox } from '../geometry.ts';
import type { Lettering } from '../lettering/captions.ts';
import { boxAround, centreOf, type Box, type Projection } from '../projection.ts';
import { menusOf } from './menus.ts';
import { offersFrom } from './offers.ts';
import type { MenuItem, Start } from './useWorking.ts';

/** Something on the panel that can be worked. */
export interface Element {
  id: string;
  kind: 'track' | 'points' | 'signal' | 'consent' | 'destination';
  /** What it is and what it shows. */
  name: string;
  /** What else there is to know of it. */
  notes: string[];
  box: Box;
  items: MenuItem[];
}

const TARGET_SIZE = 24;

const present = (notes: (string | false | 0 | undefined)[]) => notes.flatMap((note) => note || []);

const signalNotes = (t: TFunction, { speed, next, route }: SignalState) =>
  present([
    speed && t('common.speed', { speed }),
    next && t(`panel.next.${next}`),
    route && t(`panel.routeState.${route.state}`),
  ]);

export function elementsOf(
  seat: Seat,
  projection: Projection,
  consents: Lettering['consents'],
  t: TFunction,
): Element[] {
  const { briefing } = seat;
  const { drawing } = briefing;
  const { panel } = seat.view;
  const menus = menusOf(seat, t);
  const size = TARGET_SIZE * projection.symbolScale;
  const elements: Element[] = [];
  function add(
    kind: Element['kind'],
    id: string,
    shows: string | undefined,
    rest: Pick<Element, 'notes' | 'box' | 'items'>,
  ) {
    const text = panel.labels[id];
    const notes = present([...rest.notes, text && t('panel.labelled', { text })]);
    elements.push({
      ...rest,
      id,
      kind,
      notes,
      name: present([elementName(t, drawing, id), shows]).join(': '),
    });
  }

  for (const track of drawing.tracks) {
    const stretch = (track.label ?? track.siding) && levelStretch([track]);
    const occupied = panel.sections[track.section]?.occupied;
    const shows = occupied === undefined ? undefined : t(occupied ? 'panel.occupied' : 'panel.free');
    if (stretch)
      add('track', track.section, shows, {
        notes: [],
        box: stretchBox(stretch, projection),
        items: menus.label(track.section),
      });
  }
  for (const movable of [...drawing.points, ...drawing.derailers]) {
    const { id, at } = movable;
    const state = panel.points[id];
    const derailer = drawing.derailers.includes(movable);
    if (!state) continue;
    add(
      'points',
      id,
      t(`position.${state.undetected ? 'undetected' : state.position}`, {
        context: derailer ? 'derailer' : undefined,
      }),
      {
        notes: present([
          state.manualLock ? t('panel.lockedByHand') : state.locked && t('panel.lockedByRoute'),
        ]),
        box: boxAround(
          derailer ? derailerPoint(at, drawing, projection) : projection.point(at),
          derailer ? 16 : size,
          size,
        ),
        items: menus.points(id, state, derailer),
      },
    );
  }
  for (const signal of drawing.signals) {
    const state = panel.signals[signal.id];
    if (!state) continue;
    add(
      'signal',
      signal.id,
      t(`aspect.${state.voided ? 'voided' : state.byHand ? 'byHand' : state.dark ? 'dark' : state.aspect}`, {
        context: signal.kind,
      }),
      {
        notes: signalNotes(t, state),
        box: signalBox(signal, projection, 6 * projection.symbolScale),
        items: menus.signal(signal),
      },
    );
  }
  for (const [{ line: id, facing }, box] of consents) {
    const [line, state] = [briefing.lines.find((candidate) => candidate.id === id), panel.blocks[id]];
    if (!line || !state) continue;
    const taken = state.sections.filter(Boolean).length;
    elements.push({
      id,
      kind: 'consent',
      name: `${t('panel.consent.title')} ${lineName(briefing, line)}: ${t(state.direction === facing ? 'panel.consent.ours' : 'panel.consent.theirs')}`,
      notes: present([
        state.requested && t('panel.consent.requested'),
        !state.reversible && t('panel.consent.oneWay'),
        t('panel.consent.sections', { taken, all: state.sections.length }),
      ]),
      box: boxAround(centreOf(box), box.width + 4, TARGET_SIZE),
      items: menus.consent(line, state, facing),
    });
  }
  return elements;
}

/** Where a route from the chosen signal can lead. */
export function destinationsOf(seat: Seat, start: Start, projection: Projection, t: TFunction): Element[] {
  const { tracks, exits } = seat.briefing.drawing;
  return offersFrom(start, seat, t).flatMap(({ route, name, ways }) => {
    const stretch = levelStretch(tracks.filter(({ section }) => section === route.destination));
    if (!stretch) return [];
    const [from, to] = stretch;
    // The line can be clicked all the way to the edge of the picture.
    const rim = exits.find(
      ({ name, at }) => route.kind === 'exit' && name === route.neighbour && at[1] === from[1],
    );
    const beyond = rim ? rim.at[0] + rim.facing : from[0];
    const box = stretchBox(
      [
        [Math.min(from[0], beyond), from[1]],
        [Math.max(to[0], beyond), from[1]],
      ],
      projection,
    );
    return { id: `to ${route.destination}`, kind: 'destination', name, notes: [], box, items: ways };
  });
}
