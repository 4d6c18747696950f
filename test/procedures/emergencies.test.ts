import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('a missing tail signal (art. 981-989)', () => {
  const keeper = () => lesson('lost-tail', { post: 'kamenec' });
  keeps('lost-tail-not-reported', 'the block post calls the line at once', () =>
    keeper().through('call-lost-tail'),
  );
  breaks('lost-tail-not-reported', 'it keeps quiet', () => keeper().without('call-lost-tail', 3));

  const arrived = () => lesson('lost-tail').upTo('check-train');
  keeps('train-not-checked', 'the station has it checked before anything else', () =>
    arrived().through('check-train'),
  );
  breaks('train-not-checked', 'it is reported whole unseen', () =>
    arrived().call('svetlov', 'bukovice', 'Vlak 4581 je celý. Novák.').found('svetlov train-not-checked'),
  );
  breaks('train-not-checked', 'it is sent on unseen', () =>
    arrived()
      .at('12:13')
      .call('svetlov', 'dubna', 'Přijmete vlak 4581 s odjezdem ze Světlova ve 12.16? Novák.')
      .hears('dubna: Ano')
      .route('svetlov', 'L1', 'dubna')
      .at('12:16')
      .dispatch('svetlov', 4581),
  );

  keeps('train-sent-into-danger', 'the next train waits for word that the line is free', () =>
    lesson('lost-tail', { post: 'bukovice' }).through('offer'),
  );
  breaks('train-sent-into-danger', 'it is sent into the doubt', () => {
    const trains = [
      train(4581, 'Os', ['bukovice 12:03 #1', 'olsinka 12:06', 'svetlov 12:11 #1']),
      train(4583, 'Os', ['bukovice 12:09 #2', 'svetlov 12:18 #2']),
    ];
    const script = [{ type: 'tail-signal-missing', train: 4581, at: '12:05' }];
    return lesson('lost-tail', { post: 'bukovice', trains, script, objectives: undefined })
      .upTo('dispatch')
      .step()
      .hears('kamenec: Zadržte vlaky')
      .at('12:09')
      .route('bukovice', 'L2', 'svetlov')
      .dispatch('bukovice', 4583);
  });
});

describe('runaway wagons (art. 1425-1430)', () => {
  const at = (post) => lesson('runaway', { post });
  keeps('runaway-not-reported', 'the station that lost them warns the line', () =>
    at('bukovice').through('report-runaway'),
  );
  breaks('runaway-not-reported', 'it does not', () => at('bukovice').without('report-runaway', 3));
  breaks('runaway-not-reported', 'the other does not say that they stand', () =>
    at('amalin').without('report-runaway-stopped', 5).found('amalin runaway-not-reported'),
  );

  keeps('runaway-not-met', 'a free track and skids', () => at('amalin').through('lay-skids'));
  keeps('runaway-not-met', 'the keeper closes his barriers', () =>
    at('crossing-12').through('close-for-runaway'),
  );
  breaks('runaway-not-met', 'no skids are laid', () => at('amalin').without('lay-skids'));
  breaks('runaway-not-met', 'the barriers stay open', () => at('crossing-12').without('close-for-runaway'));

  it('left to themselves, they run into the train that stands in their way', () => {
    expect(at('amalin').toEnd().view('amalin').endReason).toBe('accident');
  });
});

describe('reporting an incident (art. 1413-1416)', () => {
  const overrun = () => lesson('troubled-trains').upTo('incident-signal-passed');
  keeps('incident-not-reported', 'a signal passed at danger is reported', () =>
    overrun().through('incident-signal-passed'),
  );
  breaks('incident-not-reported', 'it is passed over in silence', () =>
    overrun().without('incident-signal-passed', 7),
  );

  keeps('incident-report-incomplete', 'the police may be told as well', () =>
    overrun().step({ to: ['head', 'controller', 'fire-brigade', 'police'] }),
  );
  breaks('incident-report-incomplete', 'only the head of the station is told', () =>
    overrun().step({ to: ['head'] }),
  );
  breaks('incident-report-incomplete', 'it names another place', () =>
    overrun().step({ where: 'amalin-bukovice' }),
  );
});
