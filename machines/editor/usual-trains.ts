import { type Category, PASSENGER_CATEGORIES } from '../railway/timetable.ts';

export const carriesPassengers = (category: string): boolean =>
  PASSENGER_CATEGORIES.includes(category as Category);

/** The length in metres and the speed in km/h of a train that states neither. */
export function usualTrain(category: string): { length: number; speed: number } {
  if (category === 'Lv') return { length: 20, speed: 80 };
  if (category === 'Os' || category === 'Sv') return { length: 50, speed: 80 };
  return carriesPassengers(category) ? { length: 120, speed: 100 } : { length: 300, speed: 60 };
}
