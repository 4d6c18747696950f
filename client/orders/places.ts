import type { Briefing } from '../../machines/exercise/view.ts';
import type { PlaceLookup } from '../../machines/procedures/written-orders/text.ts';

/** All that a form needs to know of the line. */
export type OrderSetting = Pick<Briefing, 'places' | 'lines'>;

export const placesIn =
  ({ places }: OrderSetting): PlaceLookup =>
  (id) =>
    places.find((place) => place.id === id);
