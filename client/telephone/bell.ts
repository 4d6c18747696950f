import type { RingPattern } from '../../machines/procedures/actions.ts';

const BELL_HZ = [1180, 1570];
const CLAPPER_HZ = 22;
const LOUDNESS = 0.025;
const GAP_SECONDS = 0.12;

/** The length of each ring in seconds. */
const RINGS: Record<RingPattern | 'call', number[]> = {
  call: [0.22],
  long: [1.1],
  three: [0.16, 0.16, 0.16],
  five: [0.16, 0.16, 0.16, 0.16, 0.16],
  alarm: [0.1, 0.1, 0.1, 0.5, 0.1, 0.1, 0.1, 0.5],
};

let audio: AudioContext | undefined;
let silentFrom = 0;

/** Opening the sound device holds the page up, so the desk does it before the first call. */
export function openAudio(): AudioContext | undefined {
  // A browser keeps quiet until the page has been touched.
  if (navigator.userActivation?.hasBeenActive === false) return undefined;
  return (audio ??= new AudioContext());
}

/** Two gongs and a clapper, synthesised so that nothing has to be downloaded. */
export function ringBell(pattern: keyof typeof RINGS): void {
  const context = openAudio();
  if (!context) return;
  void context.resume();
  if (pattern === 'call' && context.currentTime < silentFrom) return;

  const volume = new GainNode(context, { gain: 0 });
  const begin = context.currentTime;
  let time = begin;
  for (const seconds of RINGS[pattern]) {
    for (let stroke = time; stroke < time + seconds; stroke += 1 / CLAPPER_HZ) {
      volume.gain.setValueAtTime(LOUDNESS, stroke).setTargetAtTime(0, stroke, 0.04);
    }
    time += seconds + GAP_SECONDS;
  }
  silentFrom = time + GAP_SECONDS;
  volume.connect(context.destination);
  for (const frequency of BELL_HZ) {
    const gong = new OscillatorNode(context, { frequency });
    gong.connect(volume);
    gong.start(begin);
    gong.stop(silentFrom);
  }
}
