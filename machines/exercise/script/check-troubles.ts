import type { Text } from '../../common/text.ts';
import {
  hasBlockEquipment,
  inRunningOrder,
  isHandWorked,
  leaving,
  linesAt,
  otherEnd,
  seatOf,
} from '../../railway/layout/graph.ts';
import type { Layout, Line, Route } from '../../railway/layout/model.ts';
import type { Timetable } from '../../railway/timetable.ts';
import type { EventOf, ScriptedEvent } from './schema.ts';

interface World {
  layout: Layout;
  timetable: Timetable;
}

type Objection = (Text & { key: string; fitting?: string[] }) | undefined;

const EXAMPLES = 8;

/** Objects unless `value` is one of the things that this trouble can happen to, and then names some. */
function among(key: string, value: string, fitting: string[], what: Text): Objection {
  if (fitting.includes(value)) return undefined;
  const list = [...new Set(fitting)].slice(0, EXAMPLES).join(', ');
  return {
    key,
    fitting,
    en: `"${value}" is not ${what.en}. ${list ? `For example: ${list}.` : 'This layout has none.'}`,
    cs: `„${value}“ není ${what.cs}. ${list ? `Například: ${list}.` : 'Na této trati nic takového není.'}`,
  };
}

const idsOf = <T extends { id: string }>(items: Iterable<T>, fits: (item: T) => boolean) =>
  [...items].filter(fits).map(({ id }) => id);

/** A station with a panel and a dispatcher of its own, who can send somebody out and hand over orders. */
const isStaffedPanel = (layout: Layout, station = '') =>
  layout.stations.has(station) && !isHandWorked(layout, station) && seatOf(layout, station) === station;

function signalObjection(
  { signal, type }: EventOf<'signal-stuck' | 'signal-dark'>,
  { layout }: World,
): Objection {
  // Art. 310, 413: there the fault of a signal is a fault of the block.
  const needsTelephone = ({ kind, line }: Route) =>
    kind === 'exit' &&
    (line.block === 'semi-automatic' || (line.block === 'automatic' && line.signalled.length < 2));
  const fitting = idsOf(layout.signals.values(), ({ kind, place, id }) => {
    const routes = layout.stations.get(place)?.routes.filter((route) => route.signal.id === id) ?? [];
    if (kind === 'block') return linesAt(layout, place).every(({ block }) => block === 'telephone');
    return (
      kind === 'automatic' ||
      (routes.length > 0 &&
        !routes.some(needsTelephone) &&
        (type === 'signal-stuck' || seatOf(layout, place) === place))
    );
  });
  return among('signal', signal, fitting, {
    en: 'a main signal that can fail by itself; for one that leads into semi-automatic block, use block-failed',
    cs: 'hlavní návěstidlo, které se může porouchat samo; pro návěstidlo do poloautomatického bloku použijte block-failed',
  });
}

function lineObjection(
  event: Extract<ScriptedEvent, { line: string }>,
  { layout, timetable }: World,
): Objection {
  const lines = (fits: (line: Line) => boolean, what: Text) =>
    among('line', event.line, idsOf(layout.lines.values(), fits), what);
  const betweenPanels = ({ ends }: Line) => ends.every((end) => isStaffedPanel(layout, end));
  switch (event.type) {
    case 'block-failed':
    case 'key-stuck':
      return lines(hasBlockEquipment, {
        en: 'a line track with block equipment',
        cs: 'traťová kolej s traťovým zabezpečovacím zařízením',
      });
    case 'consent-failed':
      return lines((line) => hasBlockEquipment(line) && line.twoWay, {
        en: 'a line track with a consent',
        cs: 'traťová kolej s traťovým souhlasem',
      });
    case 'no-communication':
      return lines(
        (line) =>
          line.block === 'telephone' &&
          betweenPanels(line) &&
          !timetable.legsOn.get(line.id)?.some(({ excursion }) => excursion),
        {
          en: 'a line worked by telephone between stations with panels, from which nothing has to come back',
          cs: 'trať s telefonickým dorozumíváním mezi stanicemi s panelem, ze které se nic nevrací',
        },
      );
    case 'runaway': {
      const { station } = event;
      const falls = (line: Line) =>
        (inRunningOrder(line.edges, leaving(line, station))[0]?.gradient ?? 0) * leaving(line, station) < 0;
      return lines(
        (line) =>
          line.ends.includes(station) &&
          line.block === 'telephone' &&
          !line.double &&
          falls(line) &&
          isStaffedPanel(layout, otherEnd(line, station)),
        {
          en: `a single line worked by telephone that falls from "${station}" to a station with a panel`,
          cs: `jednokolejná trať s telefonickým dorozumíváním, která klesá ze stanice „${station}“ do stanice s panelem`,
        },
      );
    }
    default:
      return (
        lines(({ block }) => block !== 'none', {
          en: 'a line track between two dispatchers',
          cs: 'traťová kolej mezi dvěma výpravčími',
        }) ?? stretchObjection(event, layout)
      );
  }
}

function stretchObjection(event: Extract<ScriptedEvent, { line: string }>, layout: Layout): Objection {
  const edges = layout.lines.get(event.line)?.edges ?? [];
  const [first = 0, last = 0] = [edges[0]?.from.km, edges.at(-1)?.to.km];
  if (
    !('fromKm' in event) ||
    ([event.fromKm, event.toKm].every((km) => km >= first && km <= last) && event.fromKm !== event.toKm)
  )
    return undefined;
  const span = `km ${first.toFixed(3)}–${last.toFixed(3)}`;
  return {
    key: 'fromKm',
    en: `The stretch must lie on the open line, within ${span}.`,
    cs: `Úsek musí ležet na širé trati, v ${span}.`,
  };
}

function closingObjection(
  { post, at, minutes }: EventOf<'closing'>,
  { layout, timetable }: World,
): Objection {
  const closable = idsOf(
    layout.places.values(),
    ({ id, kind }) =>
      (kind === 'station' || kind === 'block-post') &&
      linesAt(layout, id).every(
        ({ block }) => block === 'telephone' || (kind === 'station' && block !== 'none'),
      ),
  );
  const objection = among('post', post, closable, {
    en: 'a station, or a block post on a line worked by telephone',
    cs: 'stanice ani hláska na trati s telefonickým dorozumíváním',
  });
  if (objection || at === undefined || !layout.stations.has(post)) return objection;
  const booked = linesAt(layout, post)
    .flatMap(({ id }) => timetable.legsOn.get(id) ?? [])
    .find(({ departure }) => departure >= at && departure < at + minutes)?.service.number;
  if (!booked) return undefined;
  return {
    key: 'minutes',
    en: `Train ${booked} is booked while "${post}" is closed, and no train runs through a closed station.`,
    cs: `Vlak ${booked} má jet v době výluky služby ve stanici „${post}“, a za ní vlaky nejezdí.`,
  };
}

/** What is wrong with the thing that a scripted trouble is to happen to. */
export function objectionTo(event: ScriptedEvent, world: World): Objection {
  const { layout } = world;
  const places = (value: string, kinds: string[], what: Text) =>
    among(
      'post',
      value,
      idsOf(layout.places.values(), ({ kind }) => kinds.includes(kind)),
      what,
    );
  if ('line' in event) return lineObjection(event, world);
  switch (event.type) {
    case 'signal-stuck':
    case 'signal-dark':
      return signalObjection(event, world);
    case 'points-undetected':
      return among(
        'points',
        event.points,
        idsOf(layout.movables.values(), ({ station }) => isStaffedPanel(layout, station)),
        {
          en: 'points of a station with a panel',
          cs: 'výhybka stanice s panelem',
        },
      );
    case 'false-occupancy': {
      const detected = [...layout.edges.values()].filter(
        ({ station, line = '' }) =>
          isStaffedPanel(layout, station) || layout.lines.get(line)?.block === 'automatic',
      );
      return among(
        'section',
        event.section,
        detected.map(({ section }) => section),
        {
          en: 'a section of a station with a panel, or of automatic block',
          cs: 'úsek stanice s panelem ani oddíl automatického bloku',
        },
      );
    }
    case 'circuit-dead':
      return among(
        'circuit',
        event.circuit,
        idsOf(layout.circuits.values(), ({ kind }) => kind === 'line' || kind === 'block'),
        {
          en: 'a line or block circuit',
          cs: 'traťové ani hláskové spojení',
        },
      );
    case 'post-cut-off':
      return places(event.post, ['block-post', 'crossing'], {
        en: 'a block post or a crossing',
        cs: 'hláska, hradlo ani přejezd',
      });
    case 'barriers-failed':
      return places(event.post, ['crossing'], { en: 'a manned crossing', cs: 'přejezd se závorářem' });
    case 'tail-signal-missing':
    case 'train-divides': {
      const { services } = world.timetable;
      const fitting = [...services.values()].flatMap(({ number, legs }) => (legs.length > 0 ? number : []));
      const what = {
        en: 'a train that runs from one station to another',
        cs: 'vlak, který jede z jedné stanice do druhé',
      };
      // An unknown number has its own message.
      return services.has(event.train) ? among('train', event.train, fitting, what) : undefined;
    }
    case 'closing':
      return closingObjection(event, world);
    default:
      return undefined;
  }
}
