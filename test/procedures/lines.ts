import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';

/** People are Novák where the first train starts, Dvořák where it goes, and Beneš on the line. */
const shiftOn =
  (surnames, first) =>
  (posts, { also = [], ...document } = {}) =>
    new Desk({
      people: Object.fromEntries(posts.map((post) => [post, surnames[post]])),
      trains: [first, ...also],
      ...document,
    });

/** Dubná to Světlov has no line post. */
export const plain = {
  shift: shiftOn(
    { dubna: 'Novák', svetlov: 'Dvořák' },
    train(4500, 'Os', ['dubna 7:03 #1', 'svetlov 7:08 #1']),
  ),
  offer: 'Přijmete vlak 4500 s odjezdem z Dubné v 7.03? Novák.',
  acceptance: 'Ano, přijímám vlak 4500 s odjezdem z Dubné v 7.03. Dvořák.',
  opposing: train(4507, 'Os', ['svetlov 7:10 #2', 'dubna 7:15 #2']),
  following: train(4502, 'Os', ['dubna 7:10 #2', 'svetlov 7:15 #2']),
  /** Novák offers 4500 to a bot and sends it off at 7.03. */
  send: (shift) =>
    shift
      .call('dubna', 'svetlov', plain.offer)
      .hears('svetlov: Ano')
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500),
  report: 'Vlak 4500 odjel v 7.03.',
  /** With people at both stations, 4500 is accepted, routed in, sent off at 7.03 and reported. */
  sendBetweenPeople: (shift) =>
    shift
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', plain.acceptance)
      .route('dubna', 'S1')
      .route('svetlov', 'S', 1)
      .at('7:03')
      .dispatch('dubna', 4500)
      .wait(20)
      .call('dubna', 'svetlov', plain.report),
  /** Dvořák accepts 4500 from a bot and sets its route in. */
  receive: (shift) =>
    shift.hears('dubna: Přijmete').call('svetlov', 'dubna', plain.acceptance).route('svetlov', 'S', 1),
};

/** Amalín to Bukovice has the keeper of crossing 12. */
export const crossing = {
  shift: shiftOn(
    { amalin: 'Novák', bukovice: 'Dvořák', 'crossing-12': 'Beneš' },
    train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:06 #1']),
  ),
  offer: 'Přijmete vlak 4501 s odjezdem z Amalína v 7.03? Novák.',
  announcement: 'Vlak 4501 odjede z Amalína v 7.03.',
  cancellation:
    'Ruším přijetí a předvídaný odjezd vlaku 4501. Vlak 4501 z Amalína neodjede, protože má poruchu lokomotivy. Novák.',
  /** Novák has 4501 accepted by a bot, and the keeper confirms. */
  agree: (shift) => shift.call('amalin', 'bukovice', crossing.offer).hears('crossing-12: Rozumí 12.'),
};

/** Bukovice to Světlov has the block post Kamenec. */
export const block = {
  shift: shiftOn(
    { bukovice: 'Novák', svetlov: 'Dvořák', kamenec: 'Beneš' },
    train(4503, 'Os', ['bukovice 7:03 #1', 'svetlov 7:10 #1']),
  ),
  offer: 'Přijmete vlak 4503 s odjezdem z Bukovic v 7.03? Novák.',
  following: train(4505, 'Os', ['bukovice 7:08 #2', 'svetlov 7:15 #2']),
  agree: (shift) => shift.call('bukovice', 'svetlov', block.offer).hears('kamenec: Rozumí Kamenec.'),
  /** Novák sends 4503 off at 7.03. */
  send: (shift) =>
    block
      .agree(shift)
      .ring('bukovice', 'kamenec')
      .route('bukovice', 'L1')
      .at('7:03')
      .dispatch('bukovice', 4503),
  /** The same with people at all three posts. */
  sendBetweenPeople: (shift) =>
    shift
      .call('bukovice', 'svetlov', block.offer)
      .call('svetlov', 'bukovice', 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.')
      .call('kamenec', 'bukovice', 'Rozumí Kamenec.')
      .ring('bukovice', 'kamenec')
      .route('bukovice', 'L1')
      .at('7:03')
      .dispatch('bukovice', 4503),
  /** Novák waits for Kamenec's clearance and acknowledges it. */
  cleared: (shift) =>
    shift
      .hears('kamenec: Vlak 4503 v Kamenci.')
      .say('bukovice', 'kamenec', 'Vlak 4503 v Kamenci. Rozuměl Novák.'),
  /** Beneš confirms 4503, rings it on and clears his signal as it comes into sight. */
  letThrough: (shift) =>
    shift
      .hears('svetlov: Ano')
      .call('kamenec', 'bukovice', 'Rozumí Kamenec.')
      .approach(4503, 'kamenec')
      .ring('kamenec', 'svetlov')
      .signal('kamenec', 'Lo', 'proceed'),
};
