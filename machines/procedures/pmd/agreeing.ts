import type { EventFromLogic } from 'xstate';
import {
  formatRailwayTime,
  MINUTE,
  nearestMoment,
  parseTimeOfDay,
  wholeMinute,
  type Seconds,
} from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import { otherEnd, placeOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { PMD } from '../../railway/shunting/job.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { COLUMN } from '../register/book.ts';
import type { Duty } from '../register/duty.ts';
import type { KnownPmd } from '../shunting/knowledge.ts';
import { agrees, isBetweenStations, timeIn } from '../speech.ts';
import type { pmdChart } from './chart.ts';
import { crossingsOn, runFields } from './conditions.ts';
import { agreementEntries, departureEntry, linePostEntries, refusalEntry } from './entries.ts';

export interface Moves {
  on(line: Line): KnownPmd[];
  send(pmd: KnownPmd, event: EventFromLogic<typeof pmdChart>): void;
  /** Writes entries, at these posts into a new double row (art. 825). */
  write(duties: Duty[], newRowAt?: string[]): void;
}

/** Art. 813: another may go to look for it this long after its time. */
const SEARCH_AFTER: Seconds = 15 * MINUTE;

const UNDER_WAY: KnownPmd['state'][] = ['agreed', 'out', 'overdue', 'in', 'reported'];

/** What two dispatchers and the line posts say of a PMD (art. 818-828). */
export function agreeingPmd(office: Office, moves: Moves): Pick<Procedure, 'hears' | 'notices'> {
  const { ledger, layout, paperwork } = office;
  const timeOf = (said = '') => nearestMoment(parseTimeOfDay(said) ?? 0, ledger.now);

  function statesRun(fields: Fields, pmd: KnownPmd): boolean {
    const { fromPlace, toPlace, km, then } = runFields(layout, pmd);
    // The kilometre may be rounded to a hundred metres.
    const near = Math.round(Math.abs(Number(fields.km ?? -1) - Number(km ?? -1)) * 1000) < 100;
    return fields.fromPlace === fromPlace && fields.toPlace === toPlace && fields.then === then && near;
  }

  /** Hears a message from the station that the PMD starts from, or from the other, while it is in one of these states. */
  const about =
    (
      speaker: 'origin' | 'neighbour',
      states: KnownPmd['state'][],
      hear: (speech: Speech, pmd: KnownPmd) => void,
    ) =>
    (speech: Speech) => {
      const { post, line, text } = speech;
      if (!isBetweenStations(office, speech)) return;
      const pmd = moves
        .on(line)
        .find(
          ({ job, run, state }) =>
            !run.closed && (job.station === post) === (speaker === 'origin') && states.includes(state),
        );
      if (pmd) hear(speech, pmd);
      else ledger.reject({ rule: 'false-statement', post, actual: text });
    };

  /** One that was already out when the shift began has no job. */
  const isOutFromBefore = (post: string, line: Line) =>
    office.knowledgeOf(post, line).uses.some(({ kind }) => kind === 'shunt') &&
    moves.on(line).every(({ departedAt }) => departedAt === undefined);

  function hearRequest({ post, fields, text }: Speech, pmd: KnownPmd): void {
    const [from, until] = [timeOf(fields.time), timeOf(fields.until)];
    if (!statesRun(fields, pmd) || from < wholeMinute(ledger.now) || until <= from)
      return ledger.reject({ rule: 'false-statement', post, actual: text });
    moves.send(pmd, { type: 'REQUEST', from, until, now: ledger.now });
  }

  function hearConsent({ post, line, fields, text }: Speech, pmd: KnownPmd): void {
    if (!statesRun(fields, pmd) || timeOf(fields.time) !== pmd.from || timeOf(fields.until) !== pmd.until)
      return ledger.reject({ rule: 'read-back-wrong', post, actual: text });
    const other = moves
      .on(line)
      .find(
        ({ state, until }) =>
          UNDER_WAY.includes(state) && (state !== 'overdue' || ledger.now < until + SEARCH_AFTER),
      );
    ledger.judge({ rule: 'second-pmd', post, met: !other && !isOutFromBefore(post, line) });
    moves.send(pmd, { type: 'AGREE' });
    moves.write(agreementEntries(layout, pmd, ledger.now), line.ends);
    office.tell({ type: 'pmd-agreed', post, line });
    for (const end of line.ends) office.tell({ type: 'label-wanted', post: end, line, wanted: true });
  }

  function refuse(post: string, pmd: KnownPmd, explained: boolean): void {
    const conditions = [{ rule: 'pmd-refused-without-reason', post, met: explained }];
    moves.send(pmd, { type: 'REFUSE', now: ledger.now, conditions });
    moves.write([refusalEntry(pmd.job.station, placeOf(layout, post).name)]);
  }

  function hearCancel({ line }: Speech, pmd: KnownPmd): void {
    moves.send(pmd, { type: 'CANCEL' });
    if (pmd.state !== 'agreed') return;
    const columns = [COLUMN.accepted, COLUMN.announced, COLUMN.shuntEnds];
    for (const post of [...line.ends, ...line.posts.map(({ id }) => id)])
      for (const half of ['upper', 'lower'] as const)
        ledger.commit(() => paperwork.withdraw({ post, train: PMD, half, columns }));
    for (const end of line.ends) office.tell({ type: 'label-wanted', post: end, line, wanted: false });
  }

  function hearAnnouncement({ post, line, fields, text }: Speech, pmd: KnownPmd): void {
    const { unreached } = office.knowledgeOf(post, line);
    if (!statesRun(fields, pmd) || timeOf(fields.time) !== pmd.from || timeOf(fields.until) !== pmd.until)
      return ledger.reject({ rule: 'false-statement', post, actual: text });
    // Art. 838: on the way to the place of work every crossing is worked.
    if (crossingsOn(layout, pmd).length > 0 && fields.barriers !== 'ordered')
      return ledger.reject({
        rule: 'pmd-posts-not-told',
        post,
        expected: 'Obsluha PZZ nařízena.',
        actual: text,
      });
    const listeners = line.posts.map(({ id }) => id).filter((id) => !unreached.includes(id));
    moves.send(pmd, { type: 'TELL_POSTS', listeners, now: ledger.now });
    if (!pmd.awaiting) moves.write(linePostEntries(layout, pmd, listeners), listeners);
  }

  function hearDeparture(speech: Speech, pmd: KnownPmd): void {
    const { post, line } = speech;
    const [time, actual = 0] = [timeIn(speech, ledger.now), pmd.departedAt];
    if (!agrees(time, actual))
      return ledger.reject({
        rule: 'false-statement',
        post,
        expected: formatRailwayTime(actual),
        actual: formatRailwayTime(time),
      });
    moves.send(pmd, { type: 'REPORT_DEPARTURE' });
    moves.write([departureEntry(otherEnd(line, post), time)]);
  }

  return {
    hears: {
      'pmd-request': about('origin', ['planned', 'asked', 'requested'], hearRequest),
      'pmd-consent': about('neighbour', ['requested'], hearConsent),
      'pmd-refusal': about('neighbour', ['requested'], ({ post, fields }, pmd) =>
        refuse(post, pmd, fields.reason !== undefined),
      ),
      'pmd-cancel': about('origin', ['requested', 'agreed'], hearCancel),
      'pmd-announcement': about('origin', ['agreed'], hearAnnouncement),
      'pmd-departure': about('origin', ['out', 'overdue', 'in', 'reported'], hearDeparture),
      confirmation: ({ post, line, fields }) => {
        if (fields.post === placeOf(layout, post).name)
          for (const pmd of moves.on(line)) moves.send(pmd, { type: 'ANSWER', post });
      },
    },
    notices: {
      // Art. 819 gives a refusal no wording.
      'free-talk': ({ post, circuit, attempt }) => {
        const pmd = circuit.lines
          .flatMap((line) => moves.on(line))
          .find(({ job, run, state }) => state === 'requested' && post === otherEnd(run.line, job.station));
        if (!pmd || attempt) return;
        refuse(post, pmd, true);
        ledger.doubt = undefined;
      },
    },
  };
}
