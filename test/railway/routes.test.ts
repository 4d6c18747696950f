import { describe, expect, it } from 'vitest';
import { conflict } from '../../machines/railway/layout/derive-routes.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { lockingOf } from '../../machines/railway/locking-table.ts';
import { documentOf } from '../support/content.ts';
import { riverMain } from './bare-railway.ts';

const route = (id) => riverMain.routes.get(id);
const locking = (id) => lockingOf(route(id), []);

describe('routes follow from the track graph', () => {
  it('with their points, and the crossovers turned away as flank protection', () => {
    expect(locking('kozlov/1L>1')).toMatchObject({
      points: ['1+', '4+', '5+'],
      flank: ['2+', '3+'],
      speed: 120,
    });
    expect(locking('kozlov/1L>5')).toMatchObject({ points: ['1+', '4+', '5−', '8−'], speed: 50 });
  });

  it('with a derailer on the rail beside a siding, and off it for a move into the siding', () => {
    expect(locking('kozlov/1L>6').flank).toContain('Vk1+');
    expect(locking('kozlov/Se1>shunt-Se3-end8').points).toContain('Vk1−');
  });

  it('with a variant where there is a second way, the straighter being the usual one', () => {
    expect(route('kozlov/1L>1~1').variant).toBe('1');
    expect(locking('kozlov/1L>1~1')).toMatchObject({ points: ['1−', '2−', '3−', '4−', '5+'], speed: 60 });
  });

  it('onto a one-way track only in its direction, unless an entry signal makes it a wrong line', () => {
    expect(route('nivice/L1>nivice-orlice/2')).toBeUndefined();
    expect(route('kozlov/L1>kozlov-mlynec/2').line.wrongLine).toBe(true);
    expect(route('kozlov/S2>javorna-kozlov/1')).toBeDefined();
  });

  it('to the branch only from the tracks that reach it', () => {
    const branch = riverMain.stations
      .get('kozlov')
      .routes.filter(({ line, kind }) => line.id === 'kozlov-rybna' && kind === 'exit');
    expect(branch.map(({ track }) => track.track)).toEqual(['3', '5']);
  });

  it('to a buffer stop as a dead end', () => {
    expect([route('javorna/2S>5').deadEnd, route('javorna/2S>3').deadEnd]).toEqual([true, false]);
  });

  it.each([
    ['kozlov/1L>1', 'kozlov/S2>javorna-kozlov/2', false],
    ['kozlov/1L>1', 'kozlov/L1>kozlov-mlynec/1', false],
    ['kozlov/L1>kozlov-mlynec/1', 'kozlov/RS>5', false],
    ['kozlov/1L>2', 'kozlov/S4>javorna-kozlov/2', true],
    ['kozlov/1L>3', 'kozlov/RS>3', true],
  ])('%s and %s exclude each other: %s', (a, b, excluded) => {
    expect([conflict(route(a), route(b)), conflict(route(b), route(a))]).toEqual([excluded, excluded]);
  });
});

describe('an unworkable layout is refused with the cause', () => {
  const station = (layout, id) => layout.stations.find((candidate) => candidate.id === id);
  const line = (layout, id) => layout.lines.find((candidate) => candidate.id === id);

  it.each([
    [
      (layout) => delete station(layout, 'kozlov').nodes.Se3.derailer,
      /siding 8 could run into a train route/,
    ],
    [
      (layout) => (station(layout, 'rybna').nodes.S2.at = -280),
      /Signal S2 stands 20 m from points 1, short of their fouling point/,
    ],
    [
      (layout) =>
        (station(layout, 'rybna').signals = station(layout, 'rybna').signals.filter(
          ({ name }) => !name.endsWith('2'),
        )),
      /No train route leads to or from track 2/,
    ],
    [(layout) => delete station(layout, 'rybna').dispatcher, /"rybna" needs a dispatcher/],
    [(layout) => (line(layout, 'trebel-ulehle').block = 'telephone'), /Use block "none" exactly between/],
    [(layout) => (line(layout, 'rybna-strizov').block = 'automatic'), /hand-worked station are independent/],
    [(layout) => (line(layout, 'nivice-orlice').block = 'automatic'), /Manned block posts belong/],
    [(layout) => line(layout, 'mlynec-nivice').blockSignals.push(23.5), /an automatic block post one/],
    [(layout) => (line(layout, 'nivice-orlice').twoWay = true), /free outer end with an entry signal/],
    [(layout) => delete line(layout, 'kozlov-mlynec').tracks, /"from" and "to" for a single line/],
  ])('%s', (damage, expected) => {
    const layout = documentOf('layouts/river-main');
    damage(layout);
    expect(readLayout(layout).problems?.[0].message.en).toMatch(expected);
  });
});
