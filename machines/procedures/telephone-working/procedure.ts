import type { EventFromLogic } from 'xstate';
import type { Direction } from '../../railway/drawing-types.ts';
import { carries, hasBlockEquipment, lineOf, linesAt, placeOf, rearEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { Leg } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { isLineNotice, redLines, stationsAndBlockPosts, trainHolding } from '../working/line-notices.ts';
import { leadingStation } from '../working/working.ts';
import { telephoneWorkingChart, type Cause } from './chart.ts';

/** Art. 291, 308: only semi-automatic block can hold the line for a banker that has no key. */
export const awaitsTelephone = (
  { line, keyStuck, working }: LineKnowledge,
  { excursion, service }: Leg,
): boolean =>
  keyStuck === true &&
  excursion?.kind === 'banker' &&
  line.block !== 'semi-automatic' &&
  !working.byTelephone.includes(service.direction);

export function workingByTelephone(office: Office): Procedure {
  const { ledger, layout, railway, timetable } = office;
  const charts = new ChartSet(telephoneWorkingChart, office);
  const send = (line: Line, event: EventFromLogic<typeof telephoneWorkingChart>) => {
    charts.ensure(line.id, 'line', () => ({ post: leadingStation(line) }));
    charts.send(line.id, 'line', event);
  };
  const causesOn = (line: Line): Cause[] => charts.get(line.id, 'line')?.context.causes ?? [];

  /** The equipment still spaces the trains that run this way. */
  const serves = (line: Line, direction: Direction) =>
    !hasBlockEquipment(line)
      ? carries(line, direction)
      : !causesOn(line).includes('block-failed') && railway.blocks.directionOf(line) === direction;

  /** Art. 370: the station that is stuck with the consent could clear a signal against a train that it has accepted. */
  function wantLabel(line: Line, wanted: boolean): void {
    const post = rearEnd(line, railway.blocks.directionOf(line));
    if (line.double) office.tell({ type: 'label-wanted', post, line, wanted });
  }

  function introduce(speech: Speech, bothWays: boolean): void {
    const { post, line, fields, text } = speech;
    if (!isLineNotice(office, speech)) return;
    const only =
      fields.onlyFrom === undefined
        ? undefined
        : fields.onlyFrom === placeOf(layout, line.ends[0]).name
          ? 1
          : -1;
    const fits = bothWays
      ? (line.twoWay ? hasBlockEquipment(line) : line.wrongLine) &&
        (only === undefined || serves(line, only === 1 ? -1 : 1))
      : !line.twoWay && hasBlockEquipment(line);
    if (!fits) return ledger.reject({ rule: 'telephone-working-form', post, actual: text }, 'wording');
    if (fields.train && !timetable.services.has(fields.train))
      return ledger.reject({ rule: 'false-statement', post, actual: fields.train });
    send(line, { type: 'INTRODUCE', entries: redLines(stationsAndBlockPosts(line), text, ['telefonické']) });
    office.changeWorking(line, { telephone: { bothWays, only } }, fields.train);
  }

  function restore(speech: Speech): void {
    const { post, line, fields, text } = speech;
    if (!isLineNotice(office, speech)) return;
    if (!charts.get(line.id, 'line')?.matches('telephone') || fields.system !== line.block)
      return ledger.reject({ rule: 'false-statement', post, actual: text });
    // Art. 427: automatic block picks up a train that runs in the direction of its consent.
    const train = trainHolding(office, line);
    const heading = timetable.services.get(train ?? '')?.direction;
    const harmless =
      heading && serves(line, heading) && (line.block === 'automatic' || !railway.hasVehiclesOn(line));
    const entries = redLines(stationsAndBlockPosts(line), text, ['obnovena']);
    send(line, { type: 'RESTORE', entries, obstacle: harmless ? undefined : train });
    office.changeWorking(line, { telephone: undefined });
  }

  return {
    hears: {
      'telephone-working-start': (speech) => introduce(speech, true),
      'telephone-clearances-start': (speech) => introduce(speech, false),
      'block-working-restored': restore,
    },
    notices: {
      fault: ({ fault: cause, subject, state }) => {
        if (cause !== 'block-failed' && cause !== 'consent-failed' && cause !== 'key-stuck') return;
        const line = lineOf(layout, subject);
        if (cause !== 'key-stuck' || line.block !== 'semi-automatic')
          send(line, { type: 'CAUSE', cause, holds: state !== 'mended' });
        if (cause === 'consent-failed' && state === 'mended') wantLabel(line, false);
      },
      accepted: ({ passage }) => {
        const line = lineOf(layout, passage.line);
        if (causesOn(line).includes('consent-failed'))
          wantLabel(line, passage.direction !== railway.blocks.directionOf(line));
      },
      'track-closure': ({ line: { double }, closed }) => {
        const other = double && lineOf(layout, double.other);
        if (other?.wrongLine) send(other, { type: 'CAUSE', cause: 'other-track-closed', holds: closed });
      },
      'let-go': ({ leg }) => {
        const { line, service, from } = leg;
        const { byTelephone, onSight } = office.workingOf(line);
        const troubled = causesOn(line).length > 0 || !carries(line, service.direction);
        const unsecured =
          troubled && !serves(line, service.direction) && !byTelephone.includes(service.direction);
        if (!onSight && (unsecured || awaitsTelephone(office.knowledgeOf(from.place, line), leg)))
          send(line, { type: 'SEND_UNSECURED', post: from.place, train: service.number });
      },
    },
    shows: (post) => linesAt(layout, post).flatMap(({ id }) => charts.show(id, () => ({}))),
    informs(_, known) {
      const [chart] = charts.active(known.line.id);
      if (!chart) return;
      known.unusual = true;
      known.telephone = { causes: chart.context.causes, introduced: chart.matches('telephone') };
    },
  };
}
