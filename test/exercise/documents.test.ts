import { describe, expect, it } from 'vitest';
import { readScenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

function firstProblem(checked) {
  const [{ path, message }] = checked.problems;
  expect(message.cs).not.toBe(message.en);
  return `${path.join('.')}: ${message.en}`;
}

describe('a broken layout is refused with the place and the cause', () => {
  it.each([
    [(layout) => (layout.version = 2), /^version: /],
    [(layout) => (layout.stations[0].colour = 'red'), /^stations\.0\.colour: Unknown key: colour/],
    [(layout) => delete layout.stations[0].km, /^stations\.0\.km: This value is missing/],
    [(layout) => (layout.stations[1].id = 'amalin'), /^stations\.1\.id: "amalin" is used twice/],
    [(layout) => (layout.stations[1].id = 'instructor'), /^stations\.1\.id: "instructor" is used twice/],
    [(layout) => (layout.stations[0].tracks[3].to = 'L9'), /^stations\.0\.tracks\.3\.to: .*no node "L9"/],
    [(layout) => (layout.stations[0].nodes.L1.at = -300), /^stations\.0\.tracks\.3: .*higher kilometres/],
    [(layout) => (layout.stations[0].tracks[3].platform.to = 900), /^stations\.0\.tracks\.3\.platform: /],
    [(layout) => delete layout.stations[0].nodes.V2.points, /^stations\.0\.nodes\.V2: .*name its points/],
    [(layout) => (layout.stations[0].tracks[5].section = 'X'), /^stations\.0\.nodes\.V2: .*one section/],
    [(layout) => layout.stations[0].signals.shift(), /^lines\.0\.from: .*entry signal/],
    [(layout) => layout.stations[0].signals.splice(3, 2), /^lines\.0\.from: .*route/],
    [(layout) => (layout.lines[1].blockPosts[0].km = 40), /^lines\.1\.blockPosts\.0\.km: .*4\.850–11\.980/],
    [(layout) => layout.lines.pop(), /^stations\.3: No line leads to "dubna"/],
  ])('%s', (damage, expected) => {
    const layout = documentOf('layouts/alder-valley');
    damage(layout);
    expect(firstProblem(readLayout(layout))).toMatch(expected);
  });
});

describe('a scenario', () => {
  const layout = valueOf(readLayout(documentOf('layouts/alder-valley')));
  const changed = (change) => {
    const scenario = documentOf('scenarios/busy-afternoon');
    change(scenario);
    return readScenario(scenario, layout);
  };

  it.each([
    [(scenario) => (scenario.start = '25:00'), /^start: "25:00" is not a time of day/],
    [(scenario) => (scenario.end = '14:30'), /^trains\.3: Train 4513 must run within the shift/],
    [(scenario) => (scenario.trains[1].number = 4510), /^trains\.1\.number: "4510" is used twice/],
    [(scenario) => (scenario.trains[0].number = 'Os4510'), /^trains\.0\.number: .*not a train number/],
    [
      (scenario) => (scenario.trains[0].calls[1].at = 'praha'),
      /^trains\.0\.calls\.1\.at: "praha" is not a station or halt/,
    ],
    [(scenario) => scenario.trains[0].calls.splice(1, 1), /^trains\.0\.calls\.2: .*name every station/],
    [(scenario) => (scenario.trains[0].calls[1].arrival = '14:01'), /^trains\.0\.calls\.1: 14:01 is earlier/],
    [
      (scenario) => delete scenario.trains[0].calls[0].departure,
      /^trains\.0\.calls\.0: The first call takes a departure/,
    ],
    [(scenario) => (scenario.trains[0].calls[1].track = 3), /^trains\.0\.calls\.1\.track: .*platform/],
    [(scenario) => (scenario.trains[4].length = 900), /^trains\.4\.calls\.0\.track: .*length/],
    [(scenario) => (scenario.script[0].train = 1), /^script\.0\.train: There is no train 1/],
    [(scenario) => (scenario.underway[0].km = 5), /^underway\.0\.km: /],
    [(scenario) => (scenario.suggested.post = 'olsinka'), /^suggested\.post: /],
  ])('is refused with the place and the cause: %s', (damage, expected) => {
    expect(firstProblem(changed(damage))).toMatch(expected);
  });

  it.each(['14:10', '14.10', '14,10', 14.1])('reads %j as ten past two', (arrival) => {
    const { timetable } = valueOf(changed((scenario) => (scenario.trains[0].calls[1].arrival = arrival)));
    expect(timetable.services.get('4510').calls[1].arrival).toBe(14 * 3600 + 600);
  });
});
