import { describe, expect, test } from 'vitest';
import { Room } from '../../client/panel/lettering/room.ts';

const FRAME = { x: 0, y: 0, width: 400, height: 200 };

describe('the room for captions', () => {
  test('passes over a spot on a slanting track, but not one beside it', () => {
    const room = new Room(FRAME);
    room.takeLine([100, 50], [200, 150], 6);
    expect(
      room.find(
        [
          [150, 100],
          [180, 70],
        ],
        20,
        10,
      ),
    ).toEqual({ x: 170, y: 65, width: 20, height: 10 });
  });

  test('gives no spot twice, and none outside the picture', () => {
    const room = new Room(FRAME);
    expect(room.find([[60, 20]], 20, 10)).toBeDefined();
    expect(
      room.find(
        [
          [70, 22],
          [70, -2],
          [70, 199],
        ],
        20,
        10,
      ),
    ).toBeUndefined();
    expect(room.find([[398, 20]], 20, 10)?.x).toBe(380);
  });

  test('keeps passing captions clear of the names, and forgets them afterwards', () => {
    const names = new Room(FRAME);
    names.find([[60, 20]], 20, 10);
    const passing = () =>
      new Room(FRAME, names).find(
        [
          [60, 20],
          [60, 40],
        ],
        20,
        10,
      )?.y;
    expect([passing(), passing()]).toEqual([35, 35]);
  });
});
