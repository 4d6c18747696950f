import { describe, expect, test } from 'vitest';
import type { Fields } from '../../machines/phrases/message.ts';
import { book, line } from './book.ts';

type Example = [text: string, kind: string, fields: Fields];

const leaves = (train: string, place: string, time: string) => ({
  train,
  movement: 'departure',
  place,
  time,
});
const passes = (train: string, place: string, time: string) => ({ train, movement: 'pass', place, time });

/** Art. 245-247 give each journey once as an offer and once as its acceptance. */
const offeredAndAccepted = (journey: string, fields: Fields): Example[] => [
  [`Přijmete ${journey}? Matysová.`, 'offer', { ...fields, surname: 'Matysová' }],
  [`Ano, přijímám ${journey}. Zlámal.`, 'acceptance', { ...fields, surname: 'Zlámal' }],
];

const doňov = { train: '8302', place: 'Doňov', time: '07:40' };

const enters = (train: string, track: string) => ({ train, way: 'entry', track });
const exits = (train: string, track: string) => ({ train, way: 'exit', track });
const signedAt = (box: string, boxKind: string, surname: string) => ({ box, boxKind, surname });
const REPORTING = 'telefonické hlášení o provedení přípravy vlakové cesty';

// prettier-ignore
const PRESCRIBED: Example[] = [
  ['Vlak 680 odjede z Chocně v 7.30.', 'announcement', leaves('680', 'Choceň', '07:30')],
  ['Vlak 107 projede v Chocni v 15.20.', 'announcement', passes('107', 'Choceň', '15:20')],
  ['Vlak 680 odjede z Chocně v 7.30. Rozumí Dobříkov.', 'announcement-repeat', { ...leaves('680', 'Choceň', '07:30'), post: 'Dobříkov' }],
  ['Rozumí Sruby.', 'confirmation', { post: 'Sruby' }],
  ['Rozumí 280.', 'confirmation', { post: '280' }],
  ['Rozumí Most II.', 'confirmation', { post: 'Most II' }],
  ['V km 15,2-16,2 práce v sousední koleji. Při jízdě kolem pracovního místa dávejte návěst „Pozor“.', 'work-site-order', { fromKm: '15.2', toKm: '16.2' }],
  ['Ruším předvídaný odjezd vlaku 680, vlak 680 z Chocně neodjede. Korbel.', 'announcement-cancel', { train: '680', place: 'Choceň', surname: 'Korbel' }],
  ['Zde stanice Popelín, výpravčí Richter.', 'identification', { place: 'Popelín', surname: 'Richter' }],
  ['Přijmete vlak 662 s průjezdem v Rantířově v 16.25? Pachr.', 'offer', { ...passes('662', 'Rantířov', '16:25'), surname: 'Pachr' }],
  ['Vlak 5903 v Kamenné. Přijmete vlak 44 133 s odjezdem ze Šlapánova ve 13.55? Michalová.', 'offer-following', { ...leaves('44133', 'Šlapánov', '13:55'), previousTrain: '5903', previousPlace: 'Kamenná', surname: 'Michalová' }],
  ['Vlak 1519 dojel. Přijmete vlak 1614 s odjezdem z Dobronína v 16.07? Kovařík.', 'offer-after-arrival', { ...leaves('1614', 'Dobronín', '16:07'), previousTrain: '1519', surname: 'Kovařík' }],
  ['Posun mezi dopravnami ukončen. Přijmete vlak 85 601 s odjezdem ze Stochova v 5.12? Beránková.', 'offer-after-shunt', { ...leaves('85601', 'Stochov', '05:12'), surname: 'Beránková' }],
  ['Výluka druhé traťové koleje ukončena. Přijmete vlak 4204 s odjezdem z Krahulova ve 13.59? Volavka.', 'offer-after-closure', { ...leaves('4204', 'Krahulov', '13:59'), closedTrack: '2', surname: 'Volavka' }],
  ['Vlak 8309 v Jarošově. Přijmete vlak 8308 s odjezdem z Jarošova v 17.35? Novák.', 'offer-with-clearance', { ...leaves('8308', 'Jarošov', '17:35'), previousTrain: '8309', previousPlace: 'Jarošov', surname: 'Novák' }],
  ['Ano, přijímám vlak 661 s odjezdem z Okříšek v 19.57. Sobotka.', 'acceptance', { ...leaves('661', 'Okříšky', '19:57'), surname: 'Sobotka' }],
  ['Ano, přijímám vlak 88 011 s průjezdem v Jihlávce v 9.34. Novák.', 'acceptance', { ...passes('88011', 'Jihlávka', '09:34'), surname: 'Novák' }],
  ['Nikoliv, čekejte. Benč.', 'refusal', { surname: 'Benč' }],
  ...offeredAndAccepted('vlak 88 002 s nezavěšeným postrkem do km 145,7, odkud se postrk vrátí jako vlak 78 121, s odjezdem z Města v 0.58', { ...leaves('88002', 'Město', '00:58'), banker: 'returning', bankerKm: '145.7', bankerTrain: '78121' }),
  ...offeredAndAccepted('vlak 27 808 se soupravou pro vlak 27 825, která se z km 6,5 vrátí zpět do Rokycan, s odjezdem z Rokycan ve 14.36', { ...leaves('27808', 'Rokycany', '14:36'), portionTrain: '27825', portionKm: '6.5', portionPlace: 'Rokycany' }),
  ...offeredAndAccepted('vlak 88 002 s nezavěšeným postrkem s odjezdem z Města v 0.58', { ...leaves('88002', 'Město', '00:58'), banker: 'through' }),
  ...offeredAndAccepted('po nesprávné koleji vlak 1923 s odjezdem z Kyjova ve 12.55', { ...leaves('1923', 'Kyjov', '12:55'), line: 'wrong' }),
  ...offeredAndAccepted('po nulté koleji vlak 1923 s odjezdem z Kyjova ve 12.55', { ...leaves('1923', 'Kyjov', '12:55'), lineTrack: '0' }),
  ...offeredAndAccepted('po 91. koleji vlak 1923 s odjezdem z Kyjova ve 12.55', { ...leaves('1923', 'Kyjov', '12:55'), lineTrack: '91' }),
  ...offeredAndAccepted('vlak 87 381 s odjezdem z Města v 10.57 do km 42,5 a zpět do Města', { ...leaves('87381', 'Město', '10:57'), returnKm: '42.5', returnPlace: 'Město' }),
  ...offeredAndAccepted('vlak 19 765 s odjezdem z Podlešína ve 4.20 do km 38,7 a zpět jako vlak 19 766 do Podlešína', { ...leaves('19765', 'Podlešín', '04:20'), returnKm: '38.7', returnTrain: '19766', returnPlace: 'Podlešín' }),
  ['Ruším přijetí a předvídaný odjezd vlaku 68 352. Vlak 68 352 z Kostelce neodjede, protože hoří pražce v km 3,5. Habr.', 'acceptance-cancel', { train: '68352', place: 'Kostelec', reason: 'hoří pražce v km 3,5', surname: 'Habr' }],
  ['V 15 h 30 min přijetí zrušeno. Habr.', 'acceptance-cancel-entry', { time: '15:30', surname: 'Habr' }],
  ['V 15 h 30 min zrušeno. Habr.', 'cancel-entry', { time: '15:30', surname: 'Habr' }],
  ['Vlak 8309 v Popelíně. Lněnička.', 'clearance', { train: '8309', place: 'Popelín', surname: 'Lněnička' }],
  ['Vlak 8309 v Popelíně. Rozuměl Jirků.', 'clearance-ack', { train: '8309', place: 'Popelín', surname: 'Jirků' }],
  ['Dojel vlak 611 do Dobronína?', 'clearance-query', { train: '611', place: 'Dobronín' }],
  ['Trať obsazena. Novák.', 'line-occupied', { surname: 'Novák' }],
  ['Zde stanice Doňov, výpravčí Pravda. Vlak 8302 ve stanici Doňov v 7.40. Pravda.', 'clearance', { ...doňov, callerPlace: 'Doňov', callerSurname: 'Pravda', surname: 'Pravda' }],
  ['Zde stanice Veselí, výpravčí Novák. Vlak 8302 ve stanici Doňov v 7.40. Rozuměl Novák.', 'clearance-ack', { ...doňov, callerPlace: 'Veselí', callerSurname: 'Novák', surname: 'Novák' }],
  ['Zpráva pro hlásku Anín: Vlak 1702 je v Plánici.', 'block-post-message', { blockPost: 'Anín', train: '1702', place: 'Plánice' }],
  ['Zpráva pro hlásku Anín: Vlak 1702 je v Plánici. Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.', 'block-post-message', { blockPost: 'Anín', train: '1702', place: 'Plánice', working: 'station-to-station' }],
  ['Počínaje vlakem 1504 zavedena jízda v mezistaničním oddílu.', 'station-working-entry', { train: '1504' }],
  ['Od 9.30 zavedena jízda v mezistaničním oddílu.', 'station-working-entry', { time: '09:30' }],
  ['Počínaje vlakem 51 706 obnovena jízda v traťových oddílech.', 'block-working-entry', { train: '51706' }],
  ['Od 11.30 obnovena jízda v traťových oddílech.', 'block-working-entry', { time: '11:30' }],
  ['Vlak 8309 s nezavěšeným postrkem v Popelíně. Lněnička.', 'clearance', { train: '8309', banker: 'through', place: 'Popelín', surname: 'Lněnička' }],
  ['Postrk 78 827 se vrátil do Blanska. Dávejte odhlášky za vlakem 66 328. Novák.', 'banker-returned', { train: '78827', place: 'Blansko', previousTrain: '66328', surname: 'Novák' }],
  ['Postrk 78 849 se vrátil do Města. Jelínek.', 'banker-returned', { train: '78849', place: 'Město', surname: 'Jelínek' }],
  ['Postrk 79 818 se vrátil do Blat. Novák.', 'banker-returned', { train: '79818', place: 'Blata', surname: 'Novák' }],
  ['Zadržte vlaky, trať obsazena! Vlk.', 'hold-trains', { surname: 'Vlk' }],
  ['V 17.40 odevzdala: Bejdová, převzal: Lněnička.', 'handover-entry', { time: '17:40', previousSurname: 'Bejdová', surname: 'Lněnička' }],
  ['Vlak 4502 ze druhé koleje do Kyjova odjezd!', 'departure-order', { train: '4502', track: '2', place: 'Kyjov' }],
  ['Vlak 88 256 z páté koleje do Kladna odjezd!', 'departure-order', { train: '88256', track: '5', place: 'Kladno' }],
  ['Vlak 680 odjede z Chocně v 7.30 po první koleji.', 'announcement', { ...leaves('680', 'Choceň', '07:30'), lineTrack: '1' }],
  ['Vlak 3105 na první kolej.', 'route-order', enters('3105', '1')],
  ['Vlak 105 po první koleji.', 'route-order', { train: '105', way: 'through', track: '1' }],
  ['Vlak 78 524 ze čtvrté koleje.', 'route-order', exits('78524', '4')],
  ['Vlak 7810 z Karlštejna z první traťové koleje na druhou kolej.', 'route-order', { ...enters('7810', '2'), fromPlace: 'Karlštejn', fromLineTrack: '1' }],
  ['Vlak 506 přes výhybku 27 na sedmou kolej.', 'route-order', { ...enters('506', '7'), viaPoints: '27' }],
  ['Vlak 67 561 ze sedmé koleje po koleji jedna a.', 'route-order', { ...exits('67561', '7'), viaTrack: '1a' }],
  ['Vlak 506 s nezavěšeným postrkem ze třetí koleje na druhou traťovou kolej do Krnova.', 'route-order', { ...exits('506', '3'), banker: 'through', toLineTrack: '2', toPlace: 'Krnov' }],
  ['Vlak 563 na obsazenou první kolej.', 'route-order', { ...enters('563', '1'), trackState: 'occupied' }],
  ['Vlak 563 mimořádně na obsazenou první kolej.', 'route-order', { ...enters('563', '1'), trackState: 'extra-occupied' }],
  ['Vlak 563 mimořádně na kusou šestou kolej.', 'route-order', { ...enters('563', '6'), trackState: 'extra-dead-end' }],
  [`V 10.20 zavádím ${REPORTING} mezi stavědlem 1 a dopravní kanceláří. Pálek.`, 'telephone-reporting-start', { time: '10:20', ...signedAt('1', 'stavědlo', 'Pálek') }],
  [`V 10.20 zavádím ${REPORTING} pro vjezd a odjezd do Krnova. Doubek.`, 'telephone-reporting-start', { time: '10:20', scope: 'both', place: 'Krnov', surname: 'Doubek' }],
  [`V 11.40 ruším ${REPORTING}. Pálek.`, 'telephone-reporting-end', { time: '11:40', surname: 'Pálek' }],
  ['První stavědlo. Pro vlak 67 903 na čtvrtou kolej volno. Kubeš.', 'route-report', { ...enters('67903', '4'), result: 'clear', ...signedAt('1', 'stavědlo', 'Kubeš') }],
  ['Třetí stanoviště. Pro vlak 755 ze druhé koleje volno. Šafránek.', 'route-report', { ...exits('755', '2'), result: 'clear', ...signedAt('3', 'stanoviště', 'Šafránek') }],
  ['První stavědlo. Pro vlak 55 525 z páté koleje postaveno. Jurčovský.', 'route-report', { ...exits('55525', '5'), result: 'set', ...signedAt('1', 'stavědlo', 'Jurčovský') }],
  ['Třetí stanoviště. Pro vlak 133 na pátou kolej postaveno a volno. Krejčí.', 'route-report', { ...enters('133', '5'), result: 'set-and-clear', ...signedAt('3', 'stanoviště', 'Krejčí') }],
  ['Druhé stanoviště. Pro vlak 563 na obsazenou první kolej postaveno. Zeman.', 'route-report', { ...enters('563', '1'), trackState: 'occupied', result: 'set', ...signedAt('2', 'stanoviště', 'Zeman') }],
  ['Třetí stavědlo. Pátá kolej obsazená. Skála.', 'track-occupied-report', { track: '5', ...signedAt('3', 'stavědlo', 'Skála') }],
];

const left = { train: '4501', movement: 'departure', time: '07:31' };
const novák = { surname: 'Novák' };

// prettier-ignore
const IN_OWN_WORDS: Example[] = [
  ['Vlak 4501 odjel z Amalína v 7.31. Novák.', 'actual-departure', { ...left, place: 'Amalín', ...novák }],
  ['Vlak 4501 projel v Amalíně v 7.31', 'actual-departure', passes('4501', 'Amalín', '07:31')],
  ['Vlak 4501 odjel v 7.31 z Amalína', 'actual-departure', { ...left, place: 'Amalín' }],
  ['Vlak 4501 odjel v 7.31', 'actual-departure', left],
  ['Vlak 4501 odjezd 7.31', 'actual-departure', left],
  ['Skutečný odjezd vlaku 4501 v 7.31', 'actual-departure', left],
  ['Službu převzala Malá.', 'introduction', { surname: 'Malá' }],
  ['Ve službě Novák', 'introduction', novák],
  ['Zde hláska Kamenná, hláskař Vlk', 'introduction', { place: 'Kamenná', surname: 'Vlk' }],
  ['Zde závorář Vlk', 'introduction', { surname: 'Vlk' }],
  ['Zde stanoviště 280, závorář Vlk', 'introduction', { post: '280', surname: 'Vlk' }],
  ['Rozumím.', 'understood', {}],
  ['Rozumím, Novák', 'understood', novák],
  ['Opakujte', 'repeat-request', {}],
  ['Nerozumím, opakujte', 'repeat-request', {}],
  ['Číslo vlaku nesouhlasí, opakujte.', 'correction-request', {}],
  ['Kdo je u telefonu?', 'surname-query', {}],
  ['Opakujte nabídku', 'offer-invitation', {}],
  ['Nabídněte vlak 4501 znovu. Novák.', 'offer-invitation', { train: '4501', ...novák }],
  ['Předhláška vlaku 4501', 'pre-announcement', { train: '4501' }],
  ['Ruším předhlášku', 'pre-announcement-revoke', {}],
  ['Ruším zadržení vlaků. Novák.', 'hold-lifted', novák],
  ['PMD dojel do Amalína, traťová kolej volná. Novák.', 'shunt-arrived', { place: 'Amalín', ...novák }],
  ['Vlak 84501 uvolnil traťovou kolej.', 'line-vacated', { train: '84501' }],
  ['Posun mezi dopravnami uvolnil traťovou kolej.', 'line-vacated', {}],
  ['Vlak 3105 na první kolej. Rozumím.', 'route-order-repeat', enters('3105', '1')],
  ['Druhé stanoviště rozumí.', 'box-confirmation', { box: '2' }],
  ['Rozumí stavědlo 2', 'box-confirmation', { box: '2' }],
  ['Zde stanoviště 1, výhybkářka Malá', 'introduction', { box: '1', surname: 'Malá' }],
  ['Vlaková cesta pro vlak 133 odvolána', 'route-recall', { train: '133' }],
  ['Vlak 4501, vjedete na třetí obsazenou kolej', 'driver-notice', { train: '4501', notice: 'occupied-track', track: '3' }],
  ['Vlak 4501, mimořádně zastavíte. Rozumím.', 'driver-repeat', { train: '4501', notice: 'unscheduled-stop' }],
  ['Vlak 4501 čeká u vjezdu už 10 minut', 'held-train-report', { train: '4501', minutes: '10' }],
  ['Dejte mi souhlas', 'consent-request', {}],
];

const inKozlov = (notice: string) => ({ train: '4501', place: 'Kozlov', notice });

// prettier-ignore
const AS_BOTS_PUT_IT: Example[] = [
  ['Vlak 3105 na první kolej. Rozumí první stanoviště.', 'route-order-repeat', { ...enters('3105', '1'), box: '1' }],
  ['Vlak 3105 z první koleje. Rozuměl Novák.', 'route-order-repeat', { ...exits('3105', '1'), ...novák }],
  ['Rozumí druhé stanoviště.', 'box-confirmation', { box: '2' }],
  ['Zde první stanoviště, výhybkář Krejčí.', 'introduction', { box: '1', surname: 'Krejčí' }],
  ['Výhybky přestaveny.', 'points-report', {}],
  ['Odvolávám vlakovou cestu pro vlak 133. Novák.', 'route-recall', { train: '133', ...novák }],
  ['Vlak 4501, v Kozlově vjedete mimořádně na obsazenou kolej. Novák.', 'driver-notice', { ...inKozlov('occupied-track'), ...novák }],
  ['Vlak 4501, v Kozlově vjedete mimořádně na kusou kolej. Novák.', 'driver-notice', { ...inKozlov('dead-end-track'), ...novák }],
  ['Vlak 4501, v Kozlově mimořádně zastavíte. Novák.', 'driver-notice', { ...inKozlov('unscheduled-stop'), ...novák }],
  ['Vlak 4501, v Kozlově vjedu mimořádně na obsazenou kolej. Rozumím.', 'driver-repeat', inKozlov('occupied-track')],
  ['Vlak 4501 z první koleje do Kozlova odjezd. Rozumím.', 'departure-order-repeat', { train: '4501', track: '1', place: 'Kozlov' }],
  ['Vlak 4501 stojí u vjezdového návěstidla. Novák.', 'held-train-report', { train: '4501', ...novák }],
  ['Žádám o traťový souhlas. Novák.', 'consent-request', novák],
];

test.each(AS_BOTS_PUT_IT)('%s is how a bot says %s', (text, kind, fields) => {
  expect(book.render({ kind, fields }, line)).toBe(text);
});

describe.each(PRESCRIBED)('%s', (text, kind, fields) => {
  test(`reads as ${kind}, with or without a list of places`, () => {
    expect(book.parse(text, line)).toMatchObject({ valid: true, prescribed: true, kind, problems: [] });
    expect(book.parse(text, line).fields).toEqual(fields);
    expect(book.parse(text)).toMatchObject({ valid: true, kind, problems: [], comparison: [] });
  });

  test('is what a bot says', () => {
    expect(book.render({ kind, fields }, line)).toBe(text);
  });

  if (book.wordings.some((wording) => wording.kind === kind && wording.written)) return;

  test('is not taken for a loose form or for free talk when any one word is dropped', () => {
    const words = text.split(' ');
    for (const context of [line, {}]) {
      for (const index of words.keys()) {
        const shortened = words.toSpliced(index, 1).join(' ');
        if (kind === 'confirmation' && index === 0) continue;
        expect(book.parse(shortened, context), shortened).toMatchObject({ prescribed: true, attempt: true });
      }
    }
  });
});

test.each([...IN_OWN_WORDS, ...AS_BOTS_PUT_IT])('%s is a natural way to say %s', (text, kind, fields) => {
  expect(book.parse(text, line)).toMatchObject({ valid: true, prescribed: false, kind, problems: [] });
  expect(book.parse(text, line).fields).toEqual(fields);
  expect(book.parse(text)).toMatchObject({ valid: true, kind });
});

test('the additions combine with the openings of art. 243 and bring their articles', () => {
  const text =
    'Vlak 1519 dojel. Přijmete po nesprávné koleji vlak 1614 s nezavěšeným postrkem s odjezdem z Města v 6.07? Kos.';
  expect(book.parse(text, line)).toMatchObject({
    valid: true,
    kind: 'offer-after-arrival',
    articles: [243, 246, 245],
    fields: { previousTrain: '1519', train: '1614', line: 'wrong', banker: 'through' },
  });
  expect(book.parse('Vlak 8309 v Popelíně. Lněnička.').articles).toEqual([254]);
});

test.each([
  'Vlak 680 s nezavěšeným postrkem odjede z Chocně v 7.30 po nesprávné koleji.',
  'Vlak 680 s nezavěšeným postrkem odjede po nesprávné koleji z Chocně v 7.30.',
  'Vlak 680 odjede z Chocně v 7.30 po nesprávné koleji s nezavěšeným postrkem.',
])('art. 226 leaves the place of its additions open: %s', (text) => {
  expect(book.parse(text, line)).toMatchObject({ valid: true, fields: { banker: 'through', line: 'wrong' } });
});
