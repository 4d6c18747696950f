import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine } from './linden.ts';

const PEOPLE = {
  lipova: { lipova: 'Novák', 'lipova-leader': 'Kadlec' },
  tisova: { tisova: 'Novák', 'tisova-leader': 'Marešová', 'tisova-1': 'Holub', 'tisova-2': 'Vrbová' },
};

/**
 * At 6.00 the engine E stands on track `from` and is to go to track 3. People hold every post of the station, so
 * nothing happens unless a test does it. `task` changes the job, and `others` are more standing vehicles by track.
 */
export function yard(station, { from = 2, task = {}, others = {}, people = {}, ...changes } = {}) {
  const desk = lesson('running-round', {
    post: station,
    people: { ...PEOPLE[station], ...people },
    trains: [train(14601, 'Os', ['habrov 7:30 #1', 'lipova 7:36 #1'])],
    standing: Object.entries({ [from]: [engine('E')], ...others }).map(([track, vehicles]) => ({
      station,
      track,
      vehicles,
    })),
    shunting: [{ station, engine: 'E', leave: { 3: ['E'] }, ...task }],
    ...changes,
  }).wait(1);
  const leader = `${station}-leader`;
  const speaks = (post, text) => desk.do(post, { type: 'say', circuit: `${station}/shunting`, text });
  return Object.assign(desk, {
    speaks,
    leaderSays: (text) => speaks(leader, text),
    dispatcherSays: (text) => speaks(station, text),
    brief: () => desk.do(leader, { type: 'briefCrew' }),
    permit: (tracks = 'druhé a třetí', rest = '7.00.') =>
      speaks(station, `Svoluji k posunu na ${tracks} koleji do ${rest}`),
    shunt: (direction, more = {}) => desk.do(leader, { type: 'shunt', direction, ...more }),
    setRoute: (route) =>
      desk.act({ type: 'setRoute', route: `${station}/${route}`, confirmed: true }).wait(10),
    /** The innermost state of each instance of a chart that a post is shown. */
    states: (chart, post = leader) =>
      desk
        .view(post)
        .charts.flatMap((shown) => (shown.chart === chart ? shown.active.at(-1).split('.').at(-1) : [])),
    findingsOf: (rule) =>
      desk.events('finding').flatMap(({ finding }) => (finding.rule === rule ? finding : [])),
  });
}
