import { fold } from '../../common/text.ts';

const CARDINALS = (
  'nula jedna dvě tři čtyři pět šest sedm osm devět deset jedenáct dvanáct ' +
  'třináct čtrnáct patnáct šestnáct sedmnáct osmnáct devatenáct dvacet'
).split(' ');

const VALUES = new Map(CARDINALS.map((word, value) => [fold(word), value])).set('dva', 2);

/** Undefined above twenty. */
export const cardinalWord = (value: number): string | undefined => CARDINALS[value];

/** The number that a folded word stands for. */
export const cardinalValue = (key: string): number | undefined => VALUES.get(key);
