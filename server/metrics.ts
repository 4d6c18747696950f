import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const BUCKETS = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5];

/** Begun at the first reading, so that a server that nobody watches does not watch itself. */
let ofProcess: Registry | undefined;

/** For Prometheus. Nothing in them names a person or an exercise. */
export function createMetrics(counts: { exercises: () => number; connections: () => number }) {
  const own = new Registry();
  const registers = [own];
  for (const [name, help, count] of [
    [
      'vypravka_open_exercises',
      'Exercises that this server has in memory and that have not ended.',
      counts.exercises,
    ],
    ['vypravka_connections', 'Sockets connected to this server.', counts.connections],
  ] as const) {
    const gauge: Gauge = new Gauge({ name, help, registers, collect: () => gauge.set(count()) });
  }
  const requests = new Histogram({
    name: 'vypravka_seat_request_seconds',
    help: "From a seat's request until it is stored, broadcast and answered.",
    buckets: BUCKETS,
    registers,
  });
  const responses = new Histogram({
    name: 'vypravka_http_request_seconds',
    help: 'From an HTTP request until its response, by status.',
    labelNames: ['status'],
    buckets: BUCKETS,
    registers,
  });
  return {
    contentType: own.contentType,
    timeRequest: () => requests.startTimer(),
    timeResponse: () => responses.startTimer(),
    read(): Promise<string> {
      if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
      return Registry.merge([ofProcess, own]).metrics();
    },
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
