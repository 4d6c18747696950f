import { describe } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('a track closure (art. 919-927)', () => {
  const ordered = (more) => lesson('track-closure', more).upTo('begin-track-closure');
  const waiting = {
    trains: [train(4505, 'Os', ['bukovice 9:08 #1', 'svetlov 9:17 #1'])],
    objectives: undefined,
  };
  const sendOff = (shift) =>
    shift
      .at('9:05')
      .call('bukovice', 'svetlov', 'Přijmete vlak 4505 s odjezdem z Bukovic v 9.08? Novák.')
      .at('9:07')
      .route('bukovice', 'L1', 'svetlov')
      .at('9:08')
      .dispatch('bukovice', 4505);

  keeps('closure-on-occupied-line', 'the line is free', () => ordered().through('begin-track-closure'));
  breaks('closure-on-occupied-line', 'a train has been sent since the men asked for it', () =>
    sendOff(ordered(waiting))
      .at('9:09')
      .call('bukovice', 'svetlov', 'Traťová kolej mezi stanicemi Bukovice – Světlov v 9.09 vyloučena. Novák.')
      .detailed({ actual: '4505' }),
  );

  const neighbour = () => lesson('track-closure', { post: 'svetlov' });
  keeps('closure-not-confirmed', 'the neighbour repeats its start and its end', () =>
    neighbour().through('repeat-closure'),
  );
  breaks('closure-not-confirmed', 'he says nothing', () => neighbour().without('repeat-closure', 5));

  keeps('warning-label-missing', 'it hangs from the start to the end', () => ordered().through('hang-label'));
  breaks('warning-label-missing', 'it is never hung', () =>
    ordered().without('hang-label').found('bukovice warning-label-missing'),
  );
  breaks('warning-label-missing', 'it is taken down while the men work', () =>
    ordered()
      .upTo('hang-label')
      .step()
      .act({ type: 'setLabel', element: 'bukovice/line/bukovice-svetlov', text: null }),
  );

  keeps('train-onto-closed-track', 'trains take the other track', () =>
    lesson('wrong-line').through('write-order'),
  );
  breaks('train-onto-closed-track', 'a train is sent towards the men', () =>
    sendOff(ordered(waiting).step()),
  );

  keeps('closure-ended-early', 'the men have reported the end', () => ordered().through('end-track-closure'));
  breaks('closure-ended-early', 'they have not', () =>
    ordered()
      .upTo('hang-label')
      .step()
      .at('9:10')
      .call(
        'bukovice',
        'svetlov',
        'Výluka traťové koleje mezi stanicemi Bukovice – Světlov ukončena v 9.10. Novák.',
      )
      .found('bukovice closure-ended-early'),
  );
});

describe('a station that closes for the night (art. 570-582)', () => {
  const night = (more) => lesson('closing-for-the-night', more);
  const ended = (time) => `Dopravní služba ve stanici Světlov ukončena ve ${time}. Novák.`;

  keeps('service-closed-too-soon', 'at its time, with no train about', () => night().through('end-service'));
  breaks('service-closed-too-soon', 'with a late train still on its way', () => {
    const script = [{ type: 'closing', post: 'svetlov', at: '22:28', minutes: 50 }];
    return night({ script, objectives: undefined })
      .upTo('set-entry-route')
      .call('svetlov', 'dubna', ended('22.30'))
      .detailed({ actual: '4599' });
  });

  keeps('service-hours-not-reported', 'both neighbours are told', () =>
    night().upTo('end-service').step().step().wait(600),
  );
  breaks('service-hours-not-reported', 'only one is', () => night().upTo('end-service').step().wait(600));

  keeps('service-opened-unasked', 'both have said how the trains stand', () =>
    night().through('begin-service'),
  );
  breaks('service-opened-unasked', 'it opens without asking', () =>
    night()
      .upTo('ask-about-traffic')
      .call('svetlov', 'bukovice', 'Dopravní služba ve stanici Světlov započata ve 23.30. Novák.')
      .found('svetlov service-opened-unasked'),
  );

  const lateTrain = () =>
    night({
      post: 'bukovice',
      trains: [train(4599, 'Os', ['bukovice 22:39 #1', 'svetlov 22:48 #1'], { ready: '22:45' })],
      script: [{ type: 'closing', post: 'svetlov', at: '22:01', minutes: 30 }],
      objectives: undefined,
    });
  keeps('train-to-closed-station', 'the train waits until it has opened', () => lateTrain().through('offer'));
  breaks('train-to-closed-station', 'a train is sent there meanwhile', () => {
    const trains = [train(64001, 'Pn', ['bukovice 22:39 #1', 'svetlov 22:50 #1'], { ready: '22:05' })];
    const script = [{ type: 'closing', post: 'svetlov', at: '22:01', minutes: 30 }];
    return night({ post: 'bukovice', trains, script, objectives: undefined })
      .at('22:10')
      .route('bukovice', 'L1', 'svetlov')
      .wait(30);
  });
});
