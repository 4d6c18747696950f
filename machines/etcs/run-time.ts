// Clauses 2.2.1-2.2.3 of the interim rules: whether a train is given the planned release speed now.
import type { Kmh, Reason } from './rules/finding.ts';

export interface RunningState {
  /** Full supervision, on sight, staff responsible, shunting, trip. */
  mode: 'FS' | 'OS' | 'SR' | 'SH' | 'TR';
  /** The interlocking has found a vehicle endangering the track beyond the EoA (VZEOA). */
  endangeredByVehicle: boolean;
  /** The train's estimated front has been found to have stopped on the station track. */
  stoppedOnStationTrack: boolean;
  protectiveLengthOccupied: boolean;
}

const withheld = (clause: string, en: string, cs: string) => ({
  releaseSpeed: 0,
  reason: { clause, text: { en, cs } },
});

export function releaseSpeedNow(planned: Kmh, state: RunningState): { releaseSpeed: Kmh; reason: Reason } {
  if (state.mode !== 'FS' && state.mode !== 'OS') {
    return withheld(
      '2.2.1',
      'Only a train in full supervision or on sight gets a release speed.',
      'Uvolňovací rychlost dostává jen vlak v módu FS nebo OS.',
    );
  }
  if (state.endangeredByVehicle) {
    return withheld(
      '2.2.1',
      'A vehicle endangers the track beyond the EoA.',
      'Za EoA je vyhodnoceno ohrožení vozidlem.',
    );
  }
  if (state.stoppedOnStationTrack) {
    return withheld(
      '2.2.2',
      'The train has stopped on the station track, so its release speed is withdrawn.',
      'Vlak zastavil na dopravní koleji, proto mu byla uvolňovací rychlost odebrána.',
    );
  }
  const occupied = {
    clause: '2.2.3',
    text: {
      en: 'The protective length is occupied, which does not change the release speed.',
      cs: 'Ochranná dráha je obsazena, což uvolňovací rychlost nemění.',
    },
  };
  const usual = {
    clause: '2.2.1',
    text: { en: 'The planned release speed applies.', cs: 'Platí projektovaná uvolňovací rychlost.' },
  };
  return { releaseSpeed: planned, reason: state.protectiveLengthOccupied ? occupied : usual };
}
