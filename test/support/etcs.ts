import { documentOf } from './content.ts';
import { Shift } from './shift.ts';

export const UNIT = { category: 'Os', length: 200, speed: 120, etcs: { brakePercentage: 120 } };
export const FREIGHT = {
  category: 'Pn',
  length: 680,
  speed: 80,
  etcs: { brakePercentage: 65, position: 'G' },
};

/** A train over the whole ETCS line that is booked to stand in Osikov until 8:30. Odd numbers run towards Jasenov. */
export function stoppingTrain(number, kind, track, departure = '08:02') {
  const [from, to] = number % 2 ? ['topolany', 'jasenov'] : ['jasenov', 'topolany'];
  const stop = kind.category === 'Os' ? 'passengers' : 'duty';
  return {
    number,
    ...kind,
    calls: [
      { at: from, departure, track: 1 },
      { at: 'osikov', arrival: '08:25', departure: '08:30', track, stop },
      { at: to, arrival: '08:40', track: 1 },
    ],
  };
}

export const etcsDocument = (trains, more = {}) => ({
  ...documentOf('scenarios/release-speed'),
  trains,
  ...more,
});

export const etcsShift = (trains, more) => new Shift(etcsDocument(trains, more));

export const trainIn = (shift, number) =>
  shift.exercise.simulation.railway.traffic.trains.get(String(number));

export const authorityIn = (shift, number) =>
  shift.view('instructor').authorities.find(({ train }) => train === String(number));
