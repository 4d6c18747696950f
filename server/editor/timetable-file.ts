import { DAY, formatClock } from '../../machines/common/time.ts';
import type { TrainEntry } from '../../machines/editor/protocol.ts';
import { isTimetableHeader, readTimetableSheet } from '../../machines/editor/timetable-sheet.ts';
import type { Layout } from '../../machines/railway/layout/model.ts';
import { acceptSheet, readTable } from '../sheets/read-table.ts';

/** Excel counts times from the end of 1899, or from 1904. A later day at midnight is 7.05 turned into 7 May. */
function readDate(date: Date): string | undefined {
  const seconds = Math.round(date.getTime() / 1000);
  return date.getUTCFullYear() > 1904 && seconds % DAY === 0 ? undefined : formatClock(seconds);
}

export async function readTimetableFile(
  bytes: Uint8Array,
  file: string,
  layout: Layout,
): Promise<TrainEntry[]> {
  const rows = await readTable(bytes, file, { isHeader: isTimetableHeader, readDate });
  return acceptSheet(readTimetableSheet(rows, layout), file);
}
