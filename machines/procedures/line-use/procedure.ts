import { hasBlockPosts, linesAt } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { Leg, Underway } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import { trainDrivenBy } from '../drivers.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { COLUMN } from '../register/book.ts';
import { clockTime } from '../register/duty.ts';
import { isBetweenStations, namesPlace } from '../speech.ts';
import { clearsInTurn, needsKey } from './bankers.ts';
import { lineUseChart } from './chart.ts';

export function lineUses(office: Office): Procedure {
  const { ledger, layout, paperwork } = office;
  const uses = new ChartSet(lineUseChart, office);

  const isKeyStuck = ({ id }: Line) => office.railway.faults.has('key-stuck', id);
  const worked = (line: Line) => ({ line, working: office.workingOf(line), keyStuck: isKeyStuck(line) });

  function end({ post, line, fields }: Speech, isMeant: (use: Underway) => boolean): void {
    const use = uses
      .active(line.id)
      .map(({ context }) => context.use)
      .find(isMeant);
    if (!use) {
      const reported = uses.get(line.id, fields.train ?? 'PMD')?.context.use;
      if (!reported || !isMeant(reported))
        ledger.reject({ rule: 'false-statement', post, train: fields.train, actual: fields.train });
      return;
    }
    const train = use.service.number;
    // Art. 261: block posts have to be told which train they may now give clearances for.
    const { previousTrain: actual } = fields;
    const inTurn = use.behind !== undefined && clearsInTurn(worked(use.line));
    if (inTurn && fields.clearances !== 'in-turn')
      return ledger.reject(
        { rule: 'wording', post, train, expected: 'Dávejte postupně odhlášky.' },
        'wording',
      );
    if (!inTurn && use.behind && actual !== use.behind && (actual || hasBlockPosts(office.workingOf(line)))) {
      const breach = { post, train, expected: `Dávejte odhlášky za vlakem ${use.behind}.`, actual };
      if (actual) return ledger.reject({ rule: 'false-statement', ...breach });
      return ledger.reject({ rule: 'wording', ...breach }, 'wording');
    }
    uses.send(line.id, train, { type: 'REPORT', post });
    // Art. 261 and 825: the time of the report goes where a clearance would.
    for (const station of line.ends) {
      const half = station === use.destination ? 'upper' : 'lower';
      ledger.commit(() =>
        paperwork.record(clockTime({ post: station, train, column: COLUMN.clearance, half }, ledger.now)),
      );
    }
    office.tell({ type: 'line-use-ended', use });
    if (use.booked && use.behind) office.tell({ type: 'label-wanted', post, line, wanted: false });
  }

  function setOut(leg: Leg): void {
    const { excursion, line, from } = leg;
    if (!excursion) return;
    const use = { ...excursion, line, ...(needsKey(worked(line), leg) && { behind: undefined }) };
    uses.start(line.id, use.service.number, { use, rules: layout.localRules });
    if (use.kind === 'banker' && use.behind)
      office.tell({ type: 'label-wanted', post: from.place, line, wanted: true });
  }

  const reportedBack = (kind: Underway['kind']) => (speech: Speech) => {
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, speech.post)) return;
    const { train } = speech.fields;
    end(
      speech,
      (use) =>
        use.kind === kind && use.destination === speech.post && (!train || train === use.service.number),
    );
  };

  return {
    hears: {
      'shunt-arrived': reportedBack('shunt'),
      'banker-returned': reportedBack('banker'),
      'line-vacated': (speech) => {
        if (trainDrivenBy(speech.post)) end(speech, (use) => !use.destination);
        else ledger.reject({ rule: 'wrong-speaker', post: speech.post, train: speech.fields.train });
      },
    },
    notices: {
      'shift-began': ({ underway }) => {
        for (const use of underway)
          uses.start(use.line.id, use.service.number, { use, rules: layout.localRules });
      },
      'let-go': ({ leg }) => {
        const met = !needsKey(worked(leg.line), leg) || office.railway.blocks.hasKeyOut(leg.line);
        ledger.judge({ rule: 'banker-without-key', post: leg.from.place, train: leg.service.number, met });
      },
      'line-use-began': ({ use }) =>
        uses.start(use.line.id, use.service.number, { use, rules: layout.localRules }),
      'line-use-back': ({ use }) => uses.send(use.line.id, use.service.number, { type: 'BACK' }),
      'left-station': ({ leg }) => setOut(leg),
      'held-back': ({ leg: { line, from, excursion } }) => {
        if (!excursion) return;
        uses.send(line.id, excursion.service.number, { type: 'DROP' });
        office.tell({ type: 'label-wanted', post: from.place, line, wanted: false });
      },
      'clearance-given': ({ line, train }) => {
        const use = uses.get(line.id, train)?.context.use;
        if (use?.kind !== 'returning') return;
        uses.send(line.id, train, { type: 'DROP' });
        office.tell({ type: 'line-use-ended', use });
      },
      'tail-seen': ({ train, place }) => {
        for (const line of layout.stations.has(place) ? linesAt(layout, place) : [])
          uses.send(line.id, train, { type: 'BACK' });
      },
    },
    informs(post, knowledge) {
      if (isKeyStuck(knowledge.line)) knowledge.keyStuck = knowledge.unusual = true;
      knowledge.uses = uses.active(knowledge.line.id).map((snapshot) => ({
        ...snapshot.context.use,
        back: snapshot.matches('back') && snapshot.context.use.destination === post,
      }));
    },
  };
}
