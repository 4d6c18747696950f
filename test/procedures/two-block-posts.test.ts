import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { knownOf } from './seat-looks.ts';

const [B, K, L, LINE] = ['bukovice', 'kamenec', 'lhota', 'bukovice-svetlov'];

/** Alder Valley with the block post Lhota between Kamenec and Světlov. */
function shiftWith(document) {
  const layout = documentOf('layouts/alder-valley');
  layout.lines
    .find(({ id }) => id === LINE)
    .blockPosts.push({
      id: L,
      name: 'Lhota',
      genitive: 'Lhoty',
      locative: 'Lhotě',
      km: 10.3,
      keeper: 'Malý',
    });
  return new Desk({ layout, trains: [train(4501, 'Os', ['amalin 7:30', 'bukovice 7:34'])], ...document });
}

describe('a line with two block posts', () => {
  it('a new keeper owes his surname to the next one too (art. 439)', () => {
    shiftWith({ people: { [K]: 'Beneš' }, handover: true })
      .wait(301)
      .found('kamenec surname-not-announced')
      .detailed({ actual: 'Bukovice, Lhota, Světlov' });
  });

  it('is one section from station to station until both are back at work (art. 258, 259)', () => {
    const shift = shiftWith({});
    const sections = (post, out) => {
      shift.exercise.simulation.procedures.office.setPostOut(post, out);
      return knownOf(shift, B, LINE).working.blockSections.length;
    };
    const counts = [sections(K, true), sections(L, true), sections(L, false), sections(K, false)];
    expect(counts).toEqual([1, 1, 1, 3]);
  });
});
