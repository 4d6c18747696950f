import { t } from 'i18next';
import {
  subjectOf,
  TROUBLE_TYPES,
  TROUBLES,
  type TroubleType,
} from '../../machines/exercise/script/catalogue.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Word } from '../app/useWords.ts';
import { lineName, placeName, trainName } from '../connection/names.ts';
import { elementName } from '../panel/element-name.ts';
import { circuitKind, circuitName } from '../telephone/circuit-name.ts';
import type { Option } from '../ui/Fields.tsx';
import { type Entry, textIn } from './entries.ts';

export const typeOf = (event: Entry): TroubleType | undefined =>
  TROUBLE_TYPES.find((type) => type === event.type);

/** What a trouble happens to, by the key that names it in a scenario. */
export function subjectName(briefing: Briefing, key: string, id: string, word: Word): string {
  const { lines, circuits, drawing } = briefing;
  const line = lines.find((candidate) => id === candidate.id || id.startsWith(`${candidate.id}/`));
  const circuit = circuits.find((candidate) => candidate.id === id);
  if (key === 'train') return trainName(briefing, id);
  if (key === 'mistake')
    return Object.values(briefing.targets ?? {})
      .flat()
      .includes(id)
      ? word(`mistake.${id}`)
      : id;
  if (key === 'line') return line ? lineName(briefing, line) : id;
  if (key === 'circuit')
    return circuit ? `${circuitName(briefing, circuit)} (${circuitKind(briefing, circuit)})` : id;
  if (!id.includes('/')) return placeName(briefing, id);
  return `${line ? lineName(briefing, line) : placeName(briefing, id.split('/')[0])}: ${elementName(t, drawing, id)}`;
}

export function eventName(briefing: Briefing, event: Entry, word: Word): string {
  const type = typeOf(event);
  if (!type) return textIn(event.type);
  return `${word(`trouble.${type}`)} – ${subjectName(briefing, TROUBLES[type][0], subjectOf({ ...event, type }), word)}`;
}

export const stationOptions = ({ places }: Briefing): Option<string>[] =>
  places.filter(({ kind }) => kind === 'station').map(({ id, name }) => ({ value: id, label: name }));

export const trainOptions = (briefing: Briefing): Option<string>[] =>
  briefing.timetable.map(({ train }) => ({ value: train, label: trainName(briefing, train) }));
