import { describe } from 'vitest';
import { crossing } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const KEEPER = 'crossing-12';

describe('the barriers (art. 222)', () => {
  const confirmed = () =>
    crossing.shift([KEEPER]).hears('bukovice: Ano').call(KEEPER, 'amalin', 'Rozumí 12.');
  const onCrossing = { type: 'train-on-crossing' };
  keeps('crossing-open', 'down before the train and up behind its tail', () =>
    confirmed().at('7:03:30').barriers('closed').tail(4501, KEEPER).barriers('open').toEnd(),
  );
  breaks('crossing-open', 'left up', () => confirmed().toEnd().found(`${KEEPER} crossing-open`));
  breaks('crossing-open', 'still coming down', () =>
    confirmed().at('7:04:20').barriers('closed').until(onCrossing).found(`${KEEPER} crossing-open`),
  );
  breaks('crossing-open', 'raised under the train', () =>
    confirmed().barriers('closed').until(onCrossing).barriers('open').found(`${KEEPER} crossing-open`),
  );
});
