import { describe, expect, it } from 'vitest';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [J, K] = ['javorna', 'kozlov'];
const trains = [
  goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
  goods(60002, ['kozlov 7:03 #2', 'javorna 7:13']),
];
const ANNOUNCEMENT = 'Vlak 60001 odjede z Javorné v 7.03.';
const OPPOSING = 'Vlak 60002 odjede z Kozlova v 7.03.';
const REFUSAL = 'Nikoliv, čekejte. Novák.';
const REASON = 'Nemám volnou kolej.';
const announced = (document?) => river([J, K], trains, document).call(J, K, ANNOUNCEMENT);
const objected = (document?) => announced(document).call(K, J, `${REFUSAL} ${REASON}`);
const send = (shift) => shift.at('7:03').set(J, 'L1', 'javorna-kozlov/1');

describe('the reason for an objection (art. 244, 496)', () => {
  keeps('refusal-without-reason', 'it is given with the objection', () => objected().wait(181));
  keeps('refusal-without-reason', 'it follows in words that come close to a wording', () =>
    announced().call(K, J, REFUSAL).call(K, J, 'Vlak 60003 dojel celý.').wait(181),
  );
  breaks('refusal-without-reason', 'none is given', () =>
    announced().call(K, J, REFUSAL).wait(181).found('kozlov refusal-without-reason'),
  );
  breaks('refusal-without-reason', 'only the sender has talked', () =>
    announced().call(K, J, REFUSAL).call(J, K, 'A proč ne?').wait(181).found('kozlov refusal-without-reason'),
  );
  breaks('wording', 'a wording gone wrong is no reason once the reason has been given', () =>
    objected().call(K, J, 'Vlak 60003 dojel celý.').found('kozlov wording'),
  );
});

describe('what an objection stops (art. 496)', () => {
  keeps('dispatch-against-objection', 'there was nothing to object to', () =>
    send(river([J, K], trains).call(K, J, `${REFUSAL} ${REASON}`).call(J, K, ANNOUNCEMENT)),
  );
  it('is the train that comes to the speaker, not the one that he has announced', () => {
    const shift = announced().call(K, J, OPPOSING).call(K, J, `${REFUSAL} ${REASON}`);
    shift.shows(J, '60001 refused', '60002 announced').found();
  });

  const invited = (text) => objected().call(K, J, text).call(J, K, ANNOUNCEMENT);
  for (const text of ['Opakujte nabídku. Novák.', 'Opakujte nabídku vlaku 60001. Novák.']) {
    keeps('dispatch-against-objection', `it is lifted by "${text}"`, () => send(invited(text)));
  }
  breaks('dispatch-against-objection', 'the invitation is for another train', () =>
    send(invited('Opakujte nabídku vlaku 60003. Novák.')).found('javorna dispatch-against-objection'),
  );

  it('has the coach ask for the invitation until it has been given', () => {
    const shift = objected({ mode: 'guided' }).at('7:01');
    const invites = () => shift.view(K).steps.some(({ command }) => command.text?.includes('nabídku'));
    expect(invites()).toBe(true);
    shift.call(K, J, 'Opakujte nabídku vlaku 60001. Novák.');
    expect(invites()).toBe(false);
  });
});

describe('an agreement (art. 226)', () => {
  const agreed = () => announced().call(K, J, `${ANNOUNCEMENT} Rozumí Kozlov.`);
  it.each([
    ['the same time keeps it', '7.03', '60001 agreed'],
    ['another time needs a new one', '7.04', '60001 announced'],
  ])('announced again: %s', (_, time, status) => {
    agreed().call(J, K, ANNOUNCEMENT.replace('7.03', time)).shows(J, status);
  });

  it('ends with the cancellation', () => {
    agreed()
      .call(J, K, 'Ruším předvídaný odjezd vlaku 60001, vlak 60001 z Javorné neodjede. Novák.')
      .shows(J)
      .shows(K);
  });

  it('for the other track goes with a train that leaves on the right one', () => {
    const against = 'Vlak 60001 odjede z Javorné v 7.03 po druhé traťové koleji.';
    send(river([J, K], trains).call(J, K, against).call(K, J, `${against} Rozumí Kozlov.`))
      .until({ type: 'train-departed' })
      .shows(K);
  });

  const [H, R] = ['hajenka', 'rybna'];
  const TEXT = 'Vlak 60001 odjede z Kozlova v 7.03.';
  const branch = () => river([K, H, R], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])]).call(K, R, TEXT);

  it('is given by the next station, and not by a keeper', () => {
    branch()
      .call(H, K, `${TEXT} Rozumí Hájenka.`)
      .shows(K, '60001 announced')
      .call(R, K, 'Rozumí Rybná.')
      .shows(K, '60001 agreed');
  });
  it('is not given by a wrong repetition', () => {
    announced().call(K, J, 'Vlak 60001 odjede z Javorné v 7.04. Rozumí Kozlov.').shows(J, '60001 announced');
  });
  for (const text of ['Nikoliv, čekejte. Beneš.', 'Žádám o traťový souhlas.']) {
    breaks('wrong-speaker', `a keeper says "${text}"`, () =>
      branch().call(H, K, text).shows(K, '60001 announced').found('hajenka wrong-speaker'),
    );
  }
});

describe('one dispatcher for two stations (art. 236)', () => {
  const [T, U, LINE] = ['trebel', 'ulehle', 'trebel-ulehle'];
  const out = goods(60001, ['trebel 7:03 #1', 'ulehle 7:10 #1']);
  breaks('section-not-checked-free', 'an exit is cleared from an empty track behind a train', () =>
    river([T], [out])
      .at('7:03')
      .set(T, 'L1', LINE)
      .at('7:06')
      .set(T, 'L3', LINE)
      .found('trebel section-not-checked-free')
      .detailed({ actual: '60001' }),
  );
  keeps('section-not-checked-free', 'an exit from an empty track holds the section for no train', () =>
    river([T], [out]).set(U, 'S2', LINE, {}, T).shows(T),
  );
});
