import { describe, expect, it } from 'vitest';
import { leadingStation, wholeSection, Workings } from '../../machines/procedures/working/working.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

const lines = new Map(
  ['alder-valley', 'river-main'].flatMap((id) => [...valueOf(readLayout(documentOf(`layouts/${id}`))).lines]),
);
const [BY_TELEPHONE, SEMI_AUTOMATIC, ONE_WAY] = ['bukovice-svetlov', 'kozlov-rybna', 'nivice-orlice/2'];
const BOTH = [1, -1];

function under(id, ...changes) {
  const workings = new Workings();
  const line = lines.get(id);
  workings.of(line);
  for (const change of changes) workings.change(line, change);
  const { offers, directions, byTelephone, blockSections } = workings.of(line);
  return [offers, directions, byTelephone, blockSections.length];
}

describe('how a line with one block post is worked (art. 237, 259, 318, 405, 406)', () => {
  it.each([
    [BY_TELEPHONE, {}, [true, BOTH, BOTH, 2]],
    [BY_TELEPHONE, { postsOut: ['kamenec'] }, [true, BOTH, BOTH, 1]],
    [BY_TELEPHONE, { onSight: true }, [false, BOTH, [], 1]],
    [SEMI_AUTOMATIC, {}, [false, BOTH, [], 2]],
    [SEMI_AUTOMATIC, { postsOut: ['hajenka'] }, [false, BOTH, [], 2]],
    [SEMI_AUTOMATIC, { telephone: { bothWays: true } }, [true, BOTH, BOTH, 2]],
    [SEMI_AUTOMATIC, { telephone: { bothWays: true }, postsOut: ['hajenka'] }, [true, BOTH, BOTH, 1]],
    [ONE_WAY, {}, [false, [-1], [], 2]],
    [ONE_WAY, { telephone: { bothWays: false } }, [false, [-1], [-1], 2]],
    [ONE_WAY, { telephone: { bothWays: true, only: 1 } }, [true, BOTH, [1], 2]],
  ])(
    '%s under %j has offers, directions, clearances by telephone and sections: %j',
    (id, change, expected) => {
      expect(under(id, change)).toEqual(expected);
    },
  );

  it('one measure outlasts the end of another', () => {
    const changes = [{ postsOut: ['kamenec'] }, { onSight: true }, { onSight: false }];
    expect(under(BY_TELEPHONE, ...changes)).toEqual([true, BOTH, BOTH, 1]);
  });
});

describe('the section from station to station', () => {
  it('is the only section of a line without block posts', () => {
    const line = lines.get('svetlov-dubna');
    expect(wholeSection(line)).toBe(line.blockSections[0]);
  });

  it('spans a block post, and is the same one each time', () => {
    const line = lines.get(BY_TELEPHONE);
    expect(wholeSection(line).ends).toEqual(['bukovice', 'svetlov']);
    expect(wholeSection(line)).toBe(wholeSection(line));
  });
});

it('each track of a double line is spoken for by the station that its trains leave (art. 322, 402)', () => {
  const ids = ['nivice-orlice/1', 'nivice-orlice/2', SEMI_AUTOMATIC];
  expect(ids.map((id) => leadingStation(lines.get(id)))).toEqual(['nivice', 'orlice', 'kozlov']);
});
