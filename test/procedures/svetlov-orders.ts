// Written orders for 4502, which stands at Světlov and is bound for Amalín.

export const slow = (fromKm, toKm, speed = '30') => ['speed', { fromKm, toKm, speed }];

export const restriction = (line, fromKm, toKm) => ({
  type: 'speed-restriction',
  line,
  fromKm,
  toKm,
  speed: 30,
  at: '7:00',
});

export const give = (shift, form, ...clauses) => shift.order('svetlov', form, 4502, clauses);

export const sendOff = (shift) =>
  shift
    .call('svetlov', 'bukovice', 'Přijmete vlak 4502 s odjezdem ze Světlova v 7.05? Novák.')
    .hears('kamenec: Rozumí Kamenec.')
    .ring('svetlov', 'kamenec')
    .route('svetlov', 'S1')
    .at('7:05')
    .dispatch('svetlov', 4502);
