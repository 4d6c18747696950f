import type { Briefing } from '../../machines/exercise/view.ts';
import type { PlaceLookup } from '../../machines/procedures/written-orders/text.ts';

export const placesIn =
  ({ places }: Briefing): PlaceLookup =>
  (id) =>
    places.find((place) => place.id === id);
