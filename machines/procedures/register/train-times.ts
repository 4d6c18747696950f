import { isAgainstDirection } from '../../railway/layout/graph.ts';
import { callAt, legTo } from '../../railway/timetable.ts';
import type { Office, Procedure } from '../procedure.ts';
import { COLUMN, type Half } from './book.ts';
import { clockTime } from './duty.ts';
import { PASSED, STROKE } from './matching.ts';

interface Seen {
  train: string;
  place: string;
  track?: string;
}

/** Columns 7 and 13: on which track, and when, each train arrived, passed or left (art. 437). */
export function trainTimes({ paperwork, ledger, timetable, legRun }: Office): Procedure {
  /** Art. 352: against the right direction, the line track and the station track make a fraction, in running order. */
  function trackEntry({ train, place, track = '' }: Seen, half: Half): string {
    const from = half === 'lower' ? place : legTo(timetable.services.get(train), place)?.from.place;
    const leg = from === undefined ? undefined : legRun(train, from);
    const number =
      leg && isAgainstDirection(leg.line, leg.service.direction) ? leg.line.double?.number : undefined;
    return number === undefined ? track : half === 'upper' ? `${number}/${track}` : `${track}/${number}`;
  }

  const writer = ({ train, place: post, track }: Seen) => ({
    time: (half: Half) => paperwork.record(clockTime({ post, train, column: COLUMN.time, half }, ledger.now)),
    mark: (half: Half, text: string) => paperwork.record({ post, train, column: COLUMN.time, half, text }),
    track: (half: Half) =>
      paperwork.record({
        post,
        train,
        column: COLUMN.track,
        half,
        text: trackEntry({ train, place: post, track }, half),
      }),
    call: callAt(timetable.services.get(train), post),
  });
  const inStation = (record: (write: ReturnType<typeof writer>) => void) => (seen: Seen) => {
    if (seen.track) record(writer(seen));
  };

  return {
    notices: {
      'train-arrived': inStation((write) => {
        write.track('upper');
        write.time('upper');
        if (write.call?.departure === undefined) write.mark('lower', STROKE);
      }),
      'train-departed': inStation((write) => {
        write.track('lower');
        if (write.call?.arrival === undefined && !write.call?.passes) write.mark('upper', STROKE);
        write.time('lower');
      }),
      'train-passed': inStation((write) => {
        write.track('upper');
        write.track('lower');
        write.mark('upper', PASSED);
        write.time('lower');
      }),
    },
  };
}
