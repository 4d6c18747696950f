/** Timetable entries for tests. A call is `'place'` with its times: `'amalin 7:05'`, `'bukovice 7:08-7:09'`, `'bukovice pass 7:08'`; `#2` books a track. */
export function train(number, category, calls, more = {}) {
  const passenger = ['R', 'Sp', 'Os'].includes(category);
  return {
    number,
    category,
    length: passenger ? 50 : 300,
    speed: passenger ? 80 : 60,
    ...more,
    calls: calls.map((call, index) => {
      const [, at, pass, first, second, track] = /^(\S+) (pass )?([\d:]+)(?:-([\d:]+))?(?: #(\S+))?$/.exec(
        call,
      );
      const times = pass
        ? { pass: first }
        : second
          ? { arrival: first, departure: second }
          : index === calls.length - 1
            ? { arrival: first }
            : { departure: first };
      return { at, ...times, ...(track && { track }) };
    }),
  };
}

/** A stopping train between two neighbouring stations of Alder Valley. */
export const local = (number, departure, arrival, [from, to] = ['amalin', 'bukovice']) =>
  train(number, 'Os', [`${from} ${departure}`, `${to} ${arrival}`]);
