import { describe, it } from 'vitest';
import { lesson } from './lesson.ts';
import { calling, goods, river } from './river.ts';

describe('the particulars of an offer (art. 245-247)', () => {
  const offering = () => lesson('bankers').upTo('offer');

  it('a kilometre may be said with noughts at its end', () => {
    offering().misspeak('7,5', '7,500').found().hears('svetlov: Ano');
  });
  it.each([
    ['kilometre', '7,5', '7,6'],
    ['number for the banker', /78\s201/, '78 203'],
  ])('another %s is false', (_, right, wrong) => {
    offering().misspeak(right, wrong).found('bukovice false-statement').shows('svetlov');
  });
});

describe('the particulars of an announcement (art. 226, 278)', () => {
  const banked = (from, to) => [
    calling(goods(60001, [`${from} 7:03 #3`, `${to} 7:13`]), from, { banker: 'through' }),
  ];

  it('a banker is named, and on automatic block that is all', () => {
    const says = (text) => river(['javorna'], banked('javorna', 'kozlov')).call('javorna', 'kozlov', text);
    says('Vlak 60001 s nezavěšeným postrkem odjede z Javorné v 7.03.').found();
    says('Vlak 60001 odjede z Javorné v 7.03.').found('javorna particulars-left-out').shows('kozlov');
  });

  it('on semi-automatic block the posts are also told how to work', () => {
    river(['kozlov'], banked('kozlov', 'rybna'))
      .call('kozlov', 'rybna', 'Vlak 60001 s nezavěšeným postrkem odjede z Kozlova v 7.03.')
      .found('kozlov particulars-left-out');
  });
});
