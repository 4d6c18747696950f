import { train } from '../support/trains.ts';
import { river } from './river.ts';
import { FAR, NEAR, S } from './strizov.ts';

const TRAINS = [
  train(15001, 'Os', ['rybna 7:33 #1', 'strizov 7:39-7:42 #1', 'trebel 7:48']),
  train(15002, 'Os', ['trebel 7:34 #1', 'strizov 7:40-7:43 #2', 'rybna 7:49']),
  train(15003, 'Os', ['rybna 7:50 #1', 'strizov 7:56-7:58 #2', 'trebel 8:04']),
];

export const ENTRY = 'Vlak 15001 na první kolej.';
export const EXIT = 'Vlak 15001 z první koleje.';
export const THROUGH = 'Vlak 15001 po první koleji.';

/** People at all three posts of Střížov, half an hour before any train. Odd trains come in past box 1. */
export const early = (document = {}) => river([S, NEAR, FAR], TRAINS, document);

/** Novák gives these orders, and both boxes repeat each. */
export const give = (shift, ...orders) =>
  orders.reduce(
    (desk, order) => desk.boxes(S, order).boxes(NEAR, `${order} Rozumím.`).boxes(FAR, `${order} Rozumím.`),
    shift,
  );

/** The open route orders on Novák's desk, as `train way track state`. */
export const openOrders = (shift) =>
  shift.view(S).routeOrders.map(({ train, way, track, state }) => `${train} ${way} ${track} ${state}`);
