import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';

/** A shift on the Javorná line. People are Novák in a station, and Beneš at any other post. */
export function river(posts, trains, document = {}) {
  const stations = documentOf('layouts/river-main').stations.map(({ id }) => id);
  const people = Object.fromEntries(posts.map((post) => [post, stations.includes(post) ? 'Novák' : 'Beneš']));
  return new RiverDesk({ layout: 'river-main', people, trains, ...document });
}

/** The same line after `change` has edited its stations and lines, which it gets by id. */
export function riverWith(change) {
  const layout = documentOf('layouts/river-main');
  change(Object.fromEntries([...layout.stations, ...layout.lines].map((part) => [part.id, part])));
  return layout;
}

/** A train whose call at `place` has further fields. */
export const calling = (entry, place, fields) => ({
  ...entry,
  calls: entry.calls.map((call) => (call.at === place ? { ...call, ...fields } : call)),
});

/** A goods train that is ready only at its booked time, so that no bot sends it early. */
export const goods = (number, calls, more = {}) =>
  train(number, 'Pn', calls, { ready: calls[0].split(' ')[1], ...more });

export const wagons = (station, track, end, more = {}) => ({
  type: 'wagons',
  at: '7:00',
  station,
  track,
  length: 100,
  end,
  ...more,
});

class RiverDesk extends Desk {
  /** Says something on the circuit of Střížov's boxes. */
  boxes(post, text) {
    return this.do(post, { type: 'say', circuit: 'strizov/boxes', text });
  }

  radio(station, text, seat = station) {
    return this.do(seat, { type: 'say', circuit: `${station}/radio`, text });
  }

  look(box, track) {
    return this.do(box, { type: 'look', track: String(track) });
  }

  lock(box, points, locked = true) {
    return this.do(box, { type: 'lockPoints', points: this.pointsId(box, points), locked });
  }

  /** Throws hand points and waits for them. */
  throw(box, points, position) {
    return this.do(box, { type: 'throwPoints', points: this.pointsId(box, points), position }).wait(7);
  }

  pointsId(box, name) {
    const { station } = this.layout.boxes.get(box);
    return [...this.layout.movables.values()].find(
      (element) => element.station === station && element.name === String(name),
    ).id;
  }

  /** The usual route from a signal, to a station track or onto a line track such as `javorna-kozlov/2`. */
  way(station, signal, to) {
    return this.layout.stations
      .get(station)
      .routes.find(
        (route) => route.signal.name === signal && [route.track.track, route.line.id].includes(String(to)),
      ).id;
  }

  set(station, signal, to, more = {}, seat = station) {
    return this.do(seat, { type: 'setRoute', route: this.way(station, signal, to), ...more }).wait(4);
  }

  /** The call to readiness, and the wait for the crew's consent. */
  ready(station, number) {
    return this.do(station, { type: 'callToReadiness', train: String(number) }).until({
      type: 'crew-consents',
      train: String(number),
      place: station,
    });
  }

  arrival(number, place) {
    return this.until({ type: 'train-arrived', train: String(number), place });
  }

  stopped(number, place) {
    return this.until({ type: 'train-stopped-at-signal', train: String(number), place });
  }

  hasLeft(number, place) {
    return this.seen({ type: 'train-departed', train: String(number), place }).length > 0;
  }
}
