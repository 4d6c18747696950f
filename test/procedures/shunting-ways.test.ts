import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { standsAtEntry, threatens, trainsDue } from '../../machines/procedures/shunting-move/conditions.ts';
import { wayNamed } from '../../machines/procedures/shunting-move/naming.ts';
import { hinders, isClear } from '../../machines/procedures/shunting/conditions.ts';
import { briefings } from '../../machines/procedures/shunting/crewless.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { Cut, standOn } from '../../machines/railway/shunting/cut.ts';
import { lastEdge, lineBeyond, waysBeyond } from '../../machines/railway/shunting/ways.ts';
import { documentOf, valueOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { knownOf } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

/** Lipová has a headshunt here, which tracks 3 and 5 reach over points 6 without touching the main line. */
function withHeadshunt() {
  const document = documentOf('layouts/linden-branch');
  const lipova = document.stations.find(({ id }) => id === 'lipova');
  Object.assign(lipova.nodes, { end6: { at: -500, row: -1 }, V6: { at: -310, row: -1, points: 6 } });
  lipova.tracks.find(({ from, to }) => from === 'V1' && to === 'V3').to = 'V6';
  lipova.tracks.push({ from: 'end6', to: 'V6' }, { from: 'V6', to: 'V3' });
  return document;
}
const linden = valueOf(readLayout(withHeadshunt()));
const river = valueOf(readLayout(documentOf('layouts/river-main')));
const edgeOf = (id) => linden.edges.get(id) ?? river.edges.get(id);

/** An engine of 14 m, whose lower end is `start` metres along the first of these edges. */
function cutOn(ids, start = 20) {
  const cut = new Cut([{ id: 'E', kind: 'engine', length: 14, mass: 64, brakeWeight: 20 }], 1);
  standOn(cut, { edges: ids.map(edgeOf), start });
  return cut;
}

describe('the way that a message means (art. 665)', () => {
  const endOfWay = (station, cut, fields, layout = linden) => {
    const way = wayNamed(layout, station, cut, fields);
    return way && (lineBeyond(way) ?? lastEdge(way).id);
  };

  it.each([
    ['lipova/S3-L3', { end: 'buffer-stop' }, 'lipova/end6-V6'],
    ['lipova/S3-L3', { place: 'Habrov' }, 'habrov-lipova'],
    ['lipova/S2-L2', { place: 'Lipová' }, undefined],
    ['tisova/S1-L1', { place: 'Habrov' }, 'lipova-tisova'],
    ['lipova/Se3-S', { place: 'Habrov' }, undefined],
    ['lipova/Se3-S', { end: 'buffer-stop' }, undefined],
  ])('from %s, %j leads to %s', (edge, fields, end) => {
    expect(endOfWay(edgeOf(edge).station, cutOn([edge]), fields)).toBe(end);
  });

  it.each([
    ['Rybná', 'kozlov-rybna'],
    ['Mlýnec', 'kozlov-mlynec/1'],
  ])('at a junction, towards %s is the line %s', (place, line) => {
    expect(endOfWay('kozlov', cutOn(['kozlov/S3-L3']), { place }, river)).toBe(line);
  });

  it('a cut that is partly on a track may be named by it', () => {
    const cut = cutOn(['lipova/S2-L2', 'lipova/L2-V4'], 413);
    expect(endOfWay('lipova', cut, { track: '2', place: 'Tisová' })).toBe('lipova-tisova');
  });

  it.each(['lipova', 'tisova'])('from the line, track 1 is that of the station spoken to: %s', (station) => {
    const cut = cutOn([linden.lines.get('lipova-tisova').edges[0].id]);
    expect(endOfWay(station, cut, { toTrack: '1' })).toBe(`${station}/S1-L1`);
  });
});

describe('a way that threatens a train route (art. 666)', () => {
  const wayOf = (from, direction, to) =>
    waysBeyond(edgeOf(`lipova/${from}`), direction).find((way) => lastEdge(way).id === `lipova/${to}`);
  const route = (id) => linden.routes.get(`lipova/${id}`);

  it.each([
    ['runs over part of it with the points as they lie', wayOf('L-Se1', 1, 'S1-L1'), 'S1>habrov-lipova'],
    ['ends short of it, but needs its flank points the other way', wayOf('V6-V3-b', -1, 'L-Se1'), 'L>1', 3],
    ['draws in on its track', { direction: 1, edges: [edgeOf('lipova/S2-L2')] }, 'L>2'],
  ])('is one that %s', (_, way, id, length = Infinity) => {
    expect(threatens({ ...way, edges: way.edges.slice(0, length) }, route(id))).toBe(true);
  });

  it('is one that needs its derailer taken off, whatever other points it has', () => {
    const way = wayOf('V6-V3-b', 1, 'Se2-end5');
    const { holds } = route('L>3');
    expect(threatens(way, { edges: [], holds: holds.filter(({ flank }) => flank) })).toBe(true);
  });

  it.each([
    ['leaves its track at the far end', wayOf('S2-L2', 1, 'Se3-S'), 'L>2'],
    ['takes its flank points as they lie', wayOf('S3-L3', -1, 'end6-V6'), 'L>1'],
  ])('is not one that %s', (_, way, id) => {
    expect(threatens(way, route(id))).toBe(false);
  });
});

describe('when a train is due (art. 719)', () => {
  const trains = [
    train(4500, 'Os', ['habrov 6:04 #1', 'lipova 6:12 #1']),
    train(84201, 'Mn', ['habrov 7:00 #2', 'habrov 7:15'], {
      turnsBack: { towards: 'lipova', km: 3, as: 84202 },
    }),
  ];
  function due(number, changes) {
    const desk = yard('lipova', { trains });
    const occupations = [{ train: number, forward: 'lipova', state: 'whole' }];
    const known = { ...knownOf(desk, 'lipova', 'habrov-lipova'), offers: [], announcements: [], occupations };
    return trainsDue(desk.exercise.scenario.timetable, { ...known, ...changes }, 'lipova');
  }
  const leaving = (number, time, reported?) => ({
    train: number,
    time: parseTimeOfDay(time),
    reported: reported && parseTimeOfDay(reported),
  });
  const offers = [leaving('4502', '6:30'), leaving('4500', '6:05')];
  const other = leaving('4502', '6:31');

  it.each([
    ['its offer', [other], '6:13'],
    ['its announcement', [other, leaving('4500', '6:06')], '6:14'],
    ['its reported departure', [other, leaving('4500', '6:06', '6:09')], '6:17'],
  ])('8 booked minutes after the last word on it, which is %s', (_, announcements, time) => {
    expect(due('4500', { offers, announcements })).toEqual([{ train: '4500', at: parseTimeOfDay(time) }]);
  });

  it('at any moment, if no time was ever named', () => {
    expect(due('4500', {})).toEqual([{ train: '4500', at: -Infinity }]);
  });

  it('never, if it turns back on the line', () => {
    expect(due('84201', {})).toEqual([]);
  });
});

describe('a train that has stopped at the entry signal (art. 723)', () => {
  const approach = linden.lines.get('habrov-lipova').edges.at(-1);

  it.each([
    ['stands less than 50 m before it', approach, false, 49, true],
    ['stands 50 m before it', approach, false, 50, false],
    ['is still running up to it', approach, true, 10, false],
    ['stands at an exit signal', edgeOf('habrov/S1-L1'), false, 10, false],
  ])('one that %s', (_, edge, moving, headRoom, stands) => {
    expect(standsAtEntry({ head: { edge }, direction: 1, moving, headRoom })).toBe(stands);
  });
});

describe('shunting that is in the way of a train (art. 721, 722)', () => {
  it('has left wagons partly on a track that is to be freed', () => {
    const cut = cutOn(['lipova/S1-L1']);
    const known = { cut, cuts: [cut, cutOn(['lipova/S2-L2', 'lipova/L2-V4'], 413)] };
    expect([['2'], ['3']].map((toFree) => isClear(known, toFree))).toEqual([false, true]);
  });

  it('is still running in as a train', () => {
    expect(isClear({ cuts: [] }, [])).toBe(false);
  });

  it.each([
    ['on another running track', ['tisova/S2-L2'], 20, true],
    ['half out of the siding', ['tisova/end5-Vk1', 'tisova/Vk1-V3'], 243, true],
    ['in the siding', ['tisova/end5-Vk1'], 20, false],
  ])('at a hand-worked station, stands %s', (_, edges, start, inTheWay) => {
    const known = { state: 'permitted', station: 'tisova', cut: cutOn(edges, start) };
    expect(hinders(linden, known, linden.routes.get('tisova/L>1'))).toBe(inTheWay);
  });
});

describe('the briefing of a driver without a crew (art. 761)', () => {
  /** The engine stands on a track of Kozlov, and is to go to track 1. */
  function known(track, { forms = [], others = [] } = {}) {
    const cut = cutOn([`kozlov/S${track}-L${track}`]);
    return { job: { engine: 'E', goals: { E: edgeOf('kozlov/S1-L1') }, forms }, cut, cuts: [cut, ...others] };
  }
  const places = (job) => briefings(river, job).map(({ place }) => place);
  const inTurn = (job) => places(job).filter((place, index, all) => place !== all[index - 1]);

  it.each([2, 3])('from track %d names the ends that lead to its goal, the higher one first', (track) => {
    expect(inTurn(known(track))).toEqual(['Mlýnec', 'Javorná']);
  });

  it('speaks of no coupling where the engine is alone on its goal', () => {
    expect(briefings(river, known(1))[0]).toEqual({ place: 'Mlýnec', toTrack: '1' });
  });

  it('goes by the direction of the engine’s own train', () => {
    const forms = [
      { engine: 'F', direction: 1 },
      { engine: 'E', direction: -1 },
    ];
    expect(inTurn(known(2, { forms, others: [cutOn(['kozlov/S1-L1'])] }))).toEqual(['Javorná']);
  });

  it('cannot be given for an engine that has not come, or has nowhere to go', () => {
    const { job, cut, cuts } = known(2);
    expect([places({ job, cuts }), places({ job: { ...job, goals: {} }, cut, cuts })]).toEqual([[], []]);
  });
});
