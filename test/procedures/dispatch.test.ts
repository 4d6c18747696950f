import { describe, expect } from 'vitest';
import { train } from '../support/trains.ts';
import { plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const acceptedFor = (time, document?) =>
  plain
    .shift(['dubna'], document)
    .call('dubna', 'svetlov', plain.offer.replace('7.03', time))
    .hears('svetlov: Ano');

describe('the dispatch (art. 496-508)', () => {
  keeps('dispatch-before-route', 'the route, then the paddle', () =>
    acceptedFor('7.03').route('dubna', 'S1').at('7:03').dispatch('dubna', 4500),
  );
  keeps('dispatch-before-route', 'a train stopped after it has started is dispatched again', () =>
    acceptedFor('7.03')
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500)
      .wait(3)
      .signal('dubna', 'S1', 'stop')
      .until({ type: 'train-held-back' })
      .shows('dubna', '4500 accepted')
      .at('7:05')
      .signal('dubna', 'S1', 'proceed')
      .dispatch('dubna', 4500)
      .call('dubna', 'svetlov', 'Vlak 4500 odjel v 7.05.')
      .leaveToBots(),
  );
  breaks('dispatch-before-route', 'the driver stays where he is', () => {
    const shift = acceptedFor('7.03').at('7:03').dispatch('dubna', 4500).wait(30);
    expect(shift.view('dubna').trains).toMatchObject([{ train: '4500', state: 'standing' }]);
    return shift.found('dubna dispatch-before-route');
  });
});

describe('running early (art. 197-200)', () => {
  const early = () => acceptedFor('7.02').route('dubna', 'S1');
  keeps('early-passenger-train', 'accepted for earlier, it waits for its booked time', () =>
    early().at('7:03').dispatch('dubna', 4500),
  );
  breaks('early-passenger-train', 'a second early', () =>
    early().at('7:02:59').dispatch('dubna', 4500).found('dubna early-passenger-train'),
  );

  const goods = (departure, more?) =>
    train(4500, 'Pn', [`dubna ${departure} #1`, 'svetlov 7:40 #1'], { ready: '7:00', ...more });
  const staff = () => acceptedFor('7.02', { trains: [goods('7:04', { carriesStaff: true })] });
  keeps('early-staff-train', 'at its booked time', () => staff().at('7:04').route('dubna', 'S1'));
  breaks('early-staff-train', 'ahead of it', () =>
    staff().at('7:03:59').route('dubna', 'S1').found('dubna early-staff-train'),
  );
  breaks('early-staff-train', 'let through ahead of its booked stop', () =>
    plain
      .shift(['svetlov'], {
        trains: [
          train(4500, 'Pn', ['dubna 7:03', 'svetlov 7:10-7:20 #1', 'bukovice 7:30'], { carriesStaff: true }),
        ],
      })
      .hears('dubna: Přijmete')
      .call('svetlov', 'dubna', plain.acceptance)
      .route('svetlov', 'S', 1)
      .at('7:05')
      .call('svetlov', 'bukovice', 'Přijmete vlak 4500 s průjezdem ve Světlově v 7.08? Dvořák.')
      .hears('bukovice: Ano')
      .route('svetlov', 'S1')
      .found('svetlov early-staff-train'),
  );

  const aheadOf = (other) =>
    acceptedFor('7.02', { trains: [goods('7:30'), other] })
      .at('7:02')
      .route('dubna', 'S1');
  const behind = (category, time) => train(4502, category, [`dubna ${time} #2`, 'svetlov 7:25 #2']);
  keeps('early-train-delays-another', 'it is in before the passenger train is due', () =>
    aheadOf(behind('Os', '7:15')),
  );
  keeps('early-train-delays-another', 'it delays a lesser goods train', () => aheadOf(behind('Mn', '7:04')));
  for (const category of ['Os', 'Nex']) {
    breaks('early-train-delays-another', `it takes the line from an ${category}`, () =>
      aheadOf(behind(category, '7:04'))
        .found('dubna early-train-delays-another')
        .detailed({ actual: '4502' }),
    );
  }
});
