/** The seat is part of the address, so that two tabs of one browser can hold different seats. */
export const paths = {
  home: '/',
  workbench: '/etcs',
  ask: '/ask',
  card: (id: string) => `/ask/card/${id}`,
  join: (code: string) => `/join/${code}`,
  desk: (code: string, seat: string) => `/desk/${code}/${seat}`,
  debrief: (code: string, seat: string) => `/debrief/${code}/${seat}`,
};
