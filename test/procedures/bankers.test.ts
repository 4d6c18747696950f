import { describe } from 'vitest';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('the offer (art. 245-247)', () => {
  keeps('particulars-left-out', 'it names each banker and the train that turns back', () =>
    lesson('bankers').through('offer'),
  );
  breaks('particulars-left-out', 'it is silent on the banker', () =>
    lesson('bankers')
      .upTo('offer')
      .misspeak(/s nezavěšeným.*78\s201, /)
      .found('bukovice particulars-left-out'),
  );
  breaks('particulars-left-out', 'the acceptance is silent on it', () =>
    lesson('bankers', { post: 'svetlov' })
      .upTo('accept')
      .misspeak(/s nezavěšeným.*78\s201, /),
  );
});

describe('the clearance (art. 260, 261)', () => {
  const atSvetlov = () => lesson('bankers', { post: 'svetlov' }).upTo('give-clearance').step();
  keeps('clearance-without-banker', 'it names a banker that has come through', () =>
    atSvetlov().through('give-clearance'),
  );
  breaks('clearance-without-banker', 'it names the train alone', () =>
    atSvetlov()
      .upTo('give-clearance')
      .misspeak('s nezavěšeným postrkem ')
      .found('svetlov clearance-without-banker'),
  );

  const atKamenec = () => lesson('bankers', { post: 'kamenec' });
  keeps('clearance-before-banker-back', 'the block post waits for word that it has returned', () =>
    atKamenec().through('give-clearance-passed'),
  );
  breaks('clearance-before-banker-back', 'it clears as soon as the train has passed', () =>
    atKamenec()
      .upTo('clear-block-signal')
      .step()
      .tail(64201, 'kamenec')
      .signal('kamenec', 'Lo', 'stop')
      .say('kamenec', 'bukovice', 'Vlak 64 201 v Kamenci. Novák.')
      .found('kamenec clearance-before-banker-back'),
  );
});

describe('the line key (art. 279, 290, 307)', () => {
  keeps('banker-without-key', 'a banker that returns takes it along', () =>
    lesson('bankers-key').through('hand-over-key'),
  );
  breaks('banker-without-key', 'it leaves without', () =>
    lesson('bankers-key').upTo('hand-over-key').at('13:03').route('kozlov', 'L3', 'rybna').wait(30),
  );
});
