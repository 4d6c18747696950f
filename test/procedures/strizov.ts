import { train } from '../support/trains.ts';
import { goods, river } from './river.ts';

export const [S, NEAR, FAR] = ['strizov', 'strizov-1', 'strizov-2'];

/** From Rybná, so box 1 has the entry and box 2 the exit. */
export const stopping = train(15001, 'Os', ['rybna 7:03 #1', 'strizov 7:09-7:12 #1', 'trebel 7:18']);
export const passing = goods(85001, ['rybna 7:03 #1', 'strizov pass 7:10 #1', 'trebel 7:17']);

/** Novák at Střížov has accepted the first train from Rybná. */
export function accepted(posts = [S], trains = [stopping], document = {}) {
  return river(posts, trains, document)
    .hears('rybna: Přijmete')
    .call(S, 'rybna', `Ano, přijímám vlak ${trains[0].number} s odjezdem z Rybné v 7.03. Novák.`)
    .at('7:03');
}

/** People hold all three posts, and Novák has given an order. */
export const ordered = (order = 'Vlak 15001 na první kolej.', document?, trains?) =>
  accepted([S, NEAR, FAR], trains, document).boxes(S, order);

/** And both boxes have answered it. */
export const answered = (order = 'Vlak 15001 na první kolej.', document?, trains?) =>
  ordered(order, document, trains).boxes(NEAR, `${order} Rozumím.`).boxes(FAR, 'Rozumí druhé stanoviště.');

export const nearReport = (route = 'na první kolej postaveno a volno', number = 15001) =>
  `První stanoviště. Pro vlak ${number} ${route}. Beneš.`;
export const farReport = (route = 'na první kolej volno', number = 15001) =>
  `Druhé stanoviště. Pro vlak ${number} ${route}. Beneš.`;

/** Box 1 looks along track 1, for which its points already lie, and locks them. */
export const prepareNear = (shift) => shift.look(NEAR, 1).lock(NEAR, 1).lock(NEAR, 2);

/** Both boxes report 15001's entry onto track 1. */
export const reportBoth = (shift) =>
  prepareNear(shift).boxes(NEAR, nearReport()).look(FAR, 1).boxes(FAR, farReport());

/** Novák waits for two bots to report. */
export const reports = (shift) =>
  shift.until(
    () =>
      shift.talk
        .slice(shift.talk.findLastIndex((said) => said.startsWith('strizov: ')))
        .filter((said) => /^strizov-.*(Pro vlak|obsazená)/.test(said)).length === 2,
  );
