import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { calling, goods, river, riverWith, wagons } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [J, K, M, N] = ['javorna', 'kozlov', 'mlynec', 'nivice'];
const ON_SIGHT = { onSight: true, confirmed: true };

/** Novák repeats a bot's announcement, whenever it comes. */
function confirm(shift, post, from, number) {
  const heard = () =>
    shift.talk.find((said) => said.replace(/(\d) (\d)/, '$1$2').startsWith(`${from}: Vlak ${number} odjede`));
  const text = shift.until(heard) && heard().slice(from.length + 2);
  return shift.call(post, from, `${text} Rozumí ${shift.layout.places.get(post).name}.`);
}

describe('onto an occupied or dead-end track at a panel (art. 529-532)', () => {
  const arriving = train(4002, 'Os', ['kozlov 7:03 #2', 'javorna 7:11 #2']);
  const coming = (trains = [arriving], script = [wagons(J, 2, 'low')]) =>
    confirm(river([J], trains, { script }), J, K, 4002).at('7:05');
  const tell = (shift, track) =>
    shift
      .stopped(4002, J)
      .order(J, 'Pv', 4002, [[track === 'kusou' ? 'dead-end-track' : 'occupied-track', { station: J }]]);

  keeps('occupied-track-not-told', 'told by order Pv, it stops short of the wagons', () =>
    tell(coming(), 'obsazenou').set(J, '2S', 2, ON_SIGHT).leaveToBots(),
  );
  keeps('occupied-track-not-told', 'its timetable provides for it', () =>
    coming([calling(arriving, J, { occupied: true })])
      .set(J, '2S', 2, ON_SIGHT)
      .arrival(4002, J),
  );
  breaks('occupied-track-not-told', 'the call-on signal alone', () =>
    coming().set(J, '2S', 2, ON_SIGHT).arrival(4002, J).found('javorna occupied-track-not-told'),
  );
  breaks('occupied-track-not-told', 'a word by radio is no written order', () =>
    coming()
      .radio(J, 'Vlak 4002, v Javorné vjedete mimořádně na obsazenou kolej.')
      .set(J, '2S', 2, ON_SIGHT)
      .found('javorna occupied-track-not-told'),
  );
  breaks('occupied-track-not-told', 'he was told of something else', () =>
    tell(coming(), 'kusou').set(J, '2S', 2, ON_SIGHT).found('javorna occupied-track-not-told'),
  );
  it('remembers a notice that came late when the signal is cleared again', () => {
    tell(coming().set(J, '2S', 2, ON_SIGHT).signal(J, '2S', 'stop'), 'obsazenou')
      .signal(J, '2S', 'proceed')
      .found('javorna occupied-track-not-told');
  });

  keeps('dead-end-track-not-told', 'told by order Pv', () =>
    tell(coming(), 'kusou').set(J, '2S', 5).leaveToBots(),
  );
  keeps('dead-end-track-not-told', 'a signal ends the route before the buffer stop', () =>
    coming().set(J, '2S', 4).arrival(4002, J),
  );
  breaks('dead-end-track-not-told', 'not a word', () =>
    coming().set(J, '2S', 5).found('javorna dead-end-track-not-told'),
  );

  /** Os 4003 stands on Kozlov's track 1, and 4001 is to come in behind it. */
  const behind = () =>
    confirm(
      river(
        [K],
        [
          calling(train(4001, 'Os', ['javorna 7:03 #1', 'kozlov 7:11 #1']), K, { occupied: true }),
          train(4003, 'Os', ['kozlov 7:08 #1', 'mlynec 7:16'], { ready: '7:00' }),
        ],
      ),
      K,
      J,
      4001,
    )
      .at('7:05')
      .call(K, M, 'Vlak 4003 odjede z Kozlova v 7.08.')
      .at('7:07');
  const exitSet = () => behind().set(K, 'L1', 'kozlov-mlynec/1');
  keeps('entry-behind-departing-train', 'the standing train has no exit', () =>
    behind().set(K, '1L', 1, ON_SIGHT),
  );
  breaks('entry-behind-departing-train', 'its exit is set', () =>
    exitSet()
      .set(K, '1L', 1, ON_SIGHT)
      .found('kozlov entry-behind-departing-train')
      .detailed({ actual: '4003' }),
  );
  breaks('entry-behind-departing-train', 'it has been dispatched', () =>
    exitSet()
      .ready(K, 4003)
      .at('7:08')
      .dispatch(K, 4003)
      .set(K, '1L', 1, ON_SIGHT)
      .found('kozlov entry-behind-departing-train'),
  );
});

// At Mlýnec the tracks lie 3, 1, 2, 4 from the building.
describe('passengers who cross on the level (art. 514, 518-521)', () => {
  const local = train(4002, 'Os', ['nivice 7:03 #2', 'mlynec 7:11-7:30 #2', 'kozlov 7:38']);
  const through = goods(60001, ['kozlov 7:03 #1', 'mlynec pass 7:13 #1', 'nivice 7:23']);
  const second = train(4001, 'Os', ['kozlov 7:03 #1', 'mlynec 7:11-7:30 #1', 'nivice 7:38']);
  const both = (other = through, document?) =>
    confirm(confirm(river([M], [local, other], document), M, N, 4002), M, K, other.number).at('7:08');
  const localIn = (other?) => both(other).set(M, '2S', 2).arrival(4002, M);
  const aboard = (other?) => localIn(other).until({ type: 'train-ready', train: '4002', place: M });
  const warn = (shift) => shift.do(M, { type: 'warnPassengers', train: '4002' });

  keeps('passengers-endangered', 'the goods train goes behind the passenger train', () =>
    both().set(M, '1L', 4).set(M, '2S', 2),
  );
  breaks('passengers-endangered', 'in front of an arriving train', () =>
    both()
      .set(M, '2S', 2)
      .set(M, '1L', 1)
      .found('mlynec passengers-endangered')
      .detailed({ train: '60001', actual: '4002' }),
  );
  breaks('passengers-endangered', 'the passenger train is let in second', () =>
    both()
      .set(M, '1L', 1)
      .set(M, '2S', 2)
      .found('mlynec passengers-endangered')
      .detailed({ train: '4002', actual: '60001' }),
  );
  breaks('passengers-endangered', 'no warning helps while they get off and on', () =>
    warn(localIn()).set(M, '1L', 1).found('mlynec passengers-endangered'),
  );
  keeps('passengers-endangered', 'the station has a subway', () =>
    both(through, { layout: riverWith(({ mlynec }) => delete mlynec.levelAccess) })
      .set(M, '2S', 2)
      .set(M, '1L', 1),
  );

  keeps('passengers-not-warned', 'all are aboard and have been warned', () => warn(aboard()).set(M, '1L', 1));
  breaks('passengers-not-warned', 'they have not', () =>
    aboard().set(M, '1L', 1).found('mlynec passengers-not-warned'),
  );
  keeps('passengers-not-warned', 'two passenger trains are let in together', () =>
    both(second).set(M, '2S', 2).set(M, '1L', 1),
  );
  keeps('passengers-not-warned', 'a second passenger train, after a warning', () =>
    warn(localIn(second)).set(M, '1L', 1),
  );
  breaks('passengers-not-warned', 'a second passenger train, without one', () =>
    localIn(second).set(M, '1L', 1).found('mlynec passengers-not-warned'),
  );
  keeps('passengers-not-warned', 'a train that starts here needs only the warning', () => {
    const starting = train(4002, 'Os', ['mlynec 7:12 #2', 'kozlov 7:20']);
    return warn(confirm(river([M], [starting, through]), M, K, 60001).at('7:09')).set(M, '1L', 1);
  });

  const pass = (shift, track) =>
    shift
      .call(M, N, 'Vlak 60001 projede v Mlýnci v 7.15.')
      .hears('nivice: Vlak 60')
      .do(M, {
        type: 'setThroughRoute',
        entry: shift.way(M, '1L', track),
        exit: shift.way(M, `L${track}`, 'mlynec-nivice/1'),
      });
  keeps('pass-in-front-of-passengers', 'one track lies between them', () => pass(warn(aboard()), 3));
  keeps('pass-in-front-of-passengers', 'it passes behind', () => pass(aboard(), 4));
  keeps('pass-in-front-of-passengers', 'no other track is free', () => {
    const shift = both(through, { script: [wagons(M, 3, 'low'), wagons(M, 4, 'low')] }).set(M, '2S', 2);
    return pass(warn(shift.until({ type: 'train-ready', train: '4002', place: M })), 1);
  });
  breaks('pass-in-front-of-passengers', 'directly in front', () =>
    pass(warn(aboard()), 1).found('mlynec pass-in-front-of-passengers'),
  );
  it('finds only the danger when the passengers are still crossing', () => {
    pass(localIn(), 1).found('mlynec passengers-endangered');
  });
});

describe('simultaneous movements (art. 558)', () => {
  const R = 'rybna';
  const up = goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1']);
  const down = goods(60002, ['strizov 7:03 #1', 'rybna 7:10 #2']);
  const announced = (trains, document?) =>
    river([R], trains, document).hears('hajenka: Vlak 60').call(R, K, 'Rozumí Rybná.');
  const crossing = (document?) =>
    announced([up, down], document)
      .at('7:01')
      .call(R, 'strizov', 'Ano, přijímám vlak 60002 s odjezdem ze Střížova v 7.03. Novák.')
      .at('7:07')
      .set(R, 'S', 2);
  keeps('simultaneous-routes', 'the first train has stopped', () =>
    crossing().arrival(60002, R).set(R, 'L', 1),
  );
  keeps('simultaneous-routes', 'the local rules allow it', () =>
    crossing({ layout: riverWith(({ rybna }) => (rybna.simultaneousEntries = true)) }).set(R, 'L', 1),
  );
  breaks('simultaneous-routes', 'it is in whole, but still moving', () =>
    crossing().tail(60002, R).set(R, 'L', 1).found('rybna simultaneous-routes').detailed({ actual: '60002' }),
  );
  breaks('simultaneous-routes', 'a train leaves across the end of an entry', () => {
    const shift = announced([up, goods(60003, ['rybna 7:10 #2', 'strizov 7:17'])])
      .at('7:07')
      .call(R, 'strizov', 'Přijmete vlak 60003 s odjezdem z Rybné v 7.10? Novák.')
      .at('7:10')
      .set(R, 'L', 1)
      .set(R, 'L2', 'rybna-strizov');
    expect(shift.seen({ type: 'train-arrived', place: R })).toEqual([]);
    return shift.found('rybna simultaneous-routes');
  });
});
