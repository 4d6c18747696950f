import { formatMinute, MINUTE, type Seconds } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import type { KnownClosure, LineKnowledge } from '../../procedures/knowledge.ts';
import type { Cause } from '../../procedures/telephone-working/chart.ts';
import { labelTextOn } from '../../procedures/warning-label/procedure.ts';
import { stationNames } from '../../procedures/working/line-notices.ts';
import { leadingStation } from '../../procedures/working/working.ts';
import {
  forwardEnd,
  isAgainstDirection,
  lineLabel,
  opposite,
  otherEnd,
  rearEnd,
} from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

/** A line post confirms after the neighbouring station has repeated. */
const AFTER_THE_STATION: Seconds = MINUTE / 6;

function aboutLine(situation: Situation, line: Line, time: Seconds = situation.now): Fields {
  const [fromPlace, toPlace] = stationNames(situation, line);
  return {
    fromPlace,
    toPlace,
    lineTrack: line.double?.number,
    time: formatMinute(time),
    surname: situation.surname,
  };
}

const paramsOf = (situation: Situation, line: Line) => ({ line: stationNames(situation, line).join(' – ') });

/** Art. 368: a stuck consent does no harm on a double line as long as every train runs its way. */
function needsTelephone({ panel, timetable, lines }: Situation, { line, telephone }: LineKnowledge): boolean {
  const beside = lines.find((known) => known.line.id === line.double?.other);
  const harmless =
    panel.blocks[line.id]?.direction === line.double?.right &&
    !beside?.closures.length &&
    !timetable.legsOn.get(line.id)?.some(({ service }) => isAgainstDirection(line, service.direction));
  const banked = timetable.legsOn.get(line.id)?.some(({ excursion }) => excursion?.kind === 'banker');
  const matters = (cause: Cause) =>
    cause === 'key-stuck' ? banked : cause !== 'consent-failed' || !harmless;
  return telephone?.causes.some(matters) ?? false;
}

function introduction(situation: Situation, { line, telephone }: LineKnowledge): Intent['act'] {
  const fields = aboutLine(situation, line);
  const serving = telephone?.causes.some((cause) => cause === 'block-failed' || cause === 'key-stuck')
    ? undefined
    : situation.panel.blocks[line.id]?.direction;
  if (serving) {
    const [onlyFrom, onlyTo] = [rearEnd, forwardEnd].map((end) =>
      nameOf(situation, end(line, opposite(serving))),
    );
    return speak(line.circuit, 'telephone-working-start', { ...fields, onlyFrom, onlyTo });
  }
  const train = situation.trainHolding(line);
  const bothWays = line.twoWay || telephone?.causes.includes('other-track-closed');
  return speak(
    line.circuit,
    bothWays ? 'telephone-working-start' : 'telephone-clearances-start',
    train ? { ...fields, time: undefined, train } : fields,
  );
}

/** Art. 402-406: the station that keeps the permit changes to telephone working, and back. */
export const changingWorking: Behaviour = function* (situation) {
  for (const known of situation.lines) {
    const { line, telephone } = known;
    if (!telephone || situation.post.id !== leadingStation(line)) continue;
    const params = paramsOf(situation, line);
    if (!telephone.introduced && needsTelephone(situation, known)) {
      yield {
        code: 'introduce-telephone-working',
        rule: 'telephone-working-not-introduced',
        params,
        act: introduction(situation, known),
      };
    } else if (telephone.introduced && telephone.causes.length === 0 && !situation.trainHolding(line)) {
      const act = speak(line.circuit, 'block-working-restored', {
        ...aboutLine(situation, line),
        system: line.block,
      });
      yield { code: 'restore-block-working', rule: 'block-restored-too-soon', params, act };
    }
  }
};

function closureStep(
  situation: Situation,
  { line }: LineKnowledge,
  { closure, state, awaiting, time }: KnownClosure,
): Intent | undefined {
  const { post, timetable } = situation;
  const params = paramsOf(situation, line);
  const say = (kind: string, at?: Seconds) => speak(line.circuit, kind, aboutLine(situation, line, at));
  if (awaiting.includes(post.id)) {
    const rule = 'closure-not-confirmed';
    if (post.kind === 'station')
      return {
        code: 'repeat-closure',
        rule,
        params,
        act: say(state === 'ending' ? 'track-opened-repeat' : 'track-closed-repeat', time),
      };
    const dueAt = awaiting[0] === post.id ? undefined : time + MINUTE + AFTER_THE_STATION;
    return {
      code: 'confirm-closure',
      rule,
      params,
      act: speak(line.circuit, 'confirmation', { post: post.name }),
      dueAt,
    };
  }
  if (state === 'finished' && awaiting.length === 0)
    return {
      code: `end-${closure}-closure`,
      rule: 'closure-ended-early',
      params,
      act: say(closure === 'track' ? 'track-opened' : 'power-on'),
    };
  const train = state === 'ready' && situation.trainHolding(line);
  const free =
    state === 'ready' && (!train || (closure === 'power' && !timetable.services.get(train)?.electric));
  return free
    ? {
        code: `begin-${closure}-closure`,
        rule: 'closure-on-occupied-line',
        params,
        act: say(closure === 'track' ? 'track-closed' : 'power-off'),
      }
    : undefined;
}

/** Art. 919-927, 963. */
export const closingLines: Behaviour = function* (situation) {
  for (const known of situation.lines)
    for (const closure of known.closures) {
      const intent = closureStep(situation, known, closure);
      if (intent) yield intent;
    }
};

/** Art. 261, 370, 923, 926. */
export const labelling: Behaviour = function* (situation) {
  const { post } = situation;
  for (const known of situation.lines) {
    const { line, label } = known;
    if (!label) continue;
    const text = label === 'spent' ? null : (labelTextOn(known) ?? 'Výluka');
    yield {
      code: text ? 'hang-label' : 'remove-label',
      rule: 'warning-label-missing',
      params: { other: nameOf(situation, otherEnd(line, post.id)) },
      act: { type: 'setLabel', element: lineLabel(post.id, line.id), text },
    };
  }
};
