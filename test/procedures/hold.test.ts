import { expect } from 'vitest';
import { train } from '../support/trains.ts';
import { crossing } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const KEEPER = 'crossing-12';
const callHold = (shift) =>
  shift.ring(KEEPER, 'amalin', 'alarm').call(KEEPER, 'amalin', 'Zadržte vlaky, trať obsazena! Beneš.');
const routeSet = () =>
  crossing
    .shift(['amalin', KEEPER])
    .call('amalin', 'bukovice', crossing.offer)
    .hears('bukovice: Ano')
    .call(KEEPER, 'amalin', 'Rozumí 12.')
    .route('amalin', 'L1');

keeps('hold-not-called', 'the alarm and the words', () => callHold(routeSet()).wait(120));
breaks('hold-not-called', 'the alarm alone', () =>
  routeSet().ring(KEEPER, 'amalin', 'alarm').wait(61).found(`${KEEPER} hold-not-called`),
);

keeps('hold-ignored', 'the train waits until the call is lifted', () =>
  callHold(routeSet())
    .at('7:04')
    .call(KEEPER, 'amalin', 'Odvolávám zadržení vlaků. Beneš.')
    .dispatch('amalin', 4501)
    .leaveToBots(),
);
breaks('hold-ignored', 'the train is dispatched, which is one breach', () =>
  callHold(routeSet())
    .at('7:03')
    .dispatch('amalin', 4501)
    .until({ type: 'train-entered-section' })
    .found('amalin hold-ignored'),
);
breaks('hold-ignored', 'only the caller can lift it', () =>
  callHold(routeSet())
    .call('amalin', 'bukovice', 'Odvolávám zadržení vlaků. Novák.')
    .at('7:03')
    .dispatch('amalin', 4501)
    .found('amalin hold-ignored'),
);

/** R 872 has both signals clear from 7.07, and passes the exit signal at 7:09:46. */
const passing = () =>
  crossing
    .shift(['bukovice', KEEPER], {
      trains: [train(872, 'R', ['svetlov 7:03', 'bukovice pass 7:10 #1', 'amalin 7:13'])],
    })
    .hears('svetlov: Přijmete')
    .call('bukovice', 'svetlov', 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.03. Dvořák.')
    .at('7:07')
    .call('bukovice', 'amalin', 'Přijmete vlak 872 s průjezdem v Bukovicích v 7.10? Dvořák.')
    .hears('amalin: Ano')
    .call(KEEPER, 'amalin', 'Rozumí 12.')
    .route('bukovice', 'S', 1)
    .route('bukovice', 'S1');
const atExit = { type: 'head-passed-signal', signal: 'bukovice/S1' };

breaks('hold-ignored', 'a signal that was clear before the call is left so', () =>
  callHold(passing()).until(atExit).found('bukovice hold-ignored'),
);
keeps('hold-ignored', 'the signal goes back to stop', () =>
  callHold(passing()).signal('bukovice', 'S1', 'stop').until({ type: 'train-arrived' }),
);
keeps('hold-ignored', 'the signal goes back at once, but the train cannot stop', () => {
  const shift = callHold(passing().at('7:09:40')).signal('bukovice', 'S1', 'stop').until(atExit);
  expect(shift.seen(atExit)).toMatchObject([{ aspect: 'stop' }]);
  return shift;
});
