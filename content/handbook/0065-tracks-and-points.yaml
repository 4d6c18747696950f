kind: handbook
version: 1
id: tracks-and-points
title: { cs: 'Koleje, výhybky a stanoviště', en: 'Tracks, points and posts' }

cards:
  - id: clearances-beside-the-track
    articles: [65, 66, 67]
    title: { cs: 'Průjezdný průřez a volný prostor', en: 'The loading gauge and walking space' }
    text:
      cs: |-
        Volný schůdný a manipulační prostor sahá 3 000 mm od osy koleje a 3 050 mm vysoko; na trati bez posunu a u krátkých překážek stačí 2 500 mm, je-li na druhé straně koleje předepsaný prostor. Sypké hromady leží aspoň 80 cm od kolejnice ve sklonu do 45°. Uvnitř koleje je volných 20 cm u kolejnic a štěrk je nepřevyšuje o více než 5,5 cm. Kdo průřez poruší nebo porušení zjistí, odstraní je nebo zabrání nehodě.
      en: |-
        The walking space reaches 3,000 mm from the track's centre and 3,050 mm up; on a line with no shunting, and at short obstacles, 2,500 mm will do if the other side of the track has the prescribed room. Loose heaps lie at least 80 cm from the rail, sloping at 45° at most. Between the rails, 20 cm beside each is clear, and ballast is no more than 5.5 cm above them. Whoever fouls the gauge, or finds it fouled, clears it or prevents an accident.
    keywords: { cs: ['volný schůdný a manipulační prostor', 'hromady štěrku'], en: ['clearance', 'heaps'] }

  - id: parts-of-a-station
    articles: [70, 71]
    title: { cs: 'Zhlaví, záhlaví a druhy kolejí', en: 'The throat, its approach and kinds of track' }
    text:
      cs: |-
        Záhlaví leží mezi vjezdovým návěstidlem a krajní výhybkou, zhlaví je část s výhybkami. Staniční koleje jsou dopravní, manipulační a zvláštního určení. Pro jízdu vlaků jsou určeny dopravní koleje, pojížděné zhlaví a záhlaví. Hlavní kolej přímo pokračuje z traťové. Odvratná kolej chrání jízdní cestu, záchytná zastavuje ujetá vozidla.
      en: |-
        The approach (záhlaví) lies between the entry signal and the outermost points, and the throat (zhlaví) is the part with the points. Station tracks are running tracks, sidings, or for special purposes. Tracks meant for trains are the running tracks, the throat that they use, and the approach. A main track directly continues a line track. A trap track protects a route, and a catch siding stops runaways.
    keywords:
      {
        cs: ['dopravní kolej', 'manipulační kolej', 'hlavní kolej', 'odvratná kolej'],
        en: ['running track', 'siding', 'main track', 'trap'],
      }

  - id: numbering-tracks
    articles: [72, 73, 74, 75, 80]
    title: { cs: 'Číslování kolejí', en: 'Numbering tracks' }
    text:
      cs: |-
        Strany se určují od začátku ke konci trati, za jízdy podle jejího směru. Hlavní kolej jednokolejné trati má číslo 1; vlevo jsou lichá čísla, vpravo sudá. Na vícekolejné trati je levá kolej 1, pravá 2 a střední 0. Spojovací koleje mají čísla 90 až 99. Část koleje s písmenem je samostatnou kolejí. Kolejová spojka spojuje výhybkami dvě sousední koleje.
      en: |-
        Sides are reckoned from the line's start to its end, and on the move by the direction of travel. A single line's main track is number 1; odd numbers are to the left, even to the right. On a multiple line the left track is 1, the right 2 and the middle 0. Connecting tracks are 90 to 99. A part of a track with a letter counts as a track of its own. A crossover joins two adjacent tracks by points.
    keywords:
      {
        cs: ['liché vlevo', 'sudé vpravo', 'spojovací kolej', 'kolejová spojka'],
        en: ['odd left', 'even right', 'crossover'],
      }

  - id: throwing-points
    articles: [84, 85]
    title: { cs: 'Výhybka a zákazy přestavování', en: 'Points, and when not to throw them' }
    text:
      cs: |-
        Výhybka sahá od hrotů jazyků k námezníku; její část s jazyky je výměna. Odvratná výhybka chrání bok jízdní cesty. Mimo odvrácení nebezpečí se nesmí přestavovat těsně před vozidly ani pod nimi a nesmí se jet přes výhybku v nesprávné poloze, není-li na to stavěna. Úlevy platí pro spádoviště a posun trhnutím.
      en: |-
        Points reach from the blade tips to the fouling point; the part with the blades is the switch. Flank points protect a route's side. Except to avert danger, they may not be thrown just ahead of vehicles or under them, nor run over when lying wrong unless built for it. Humps and fly shunting have exceptions.
    keywords:
      {
        cs: ['výměna', 'odvratná výhybka', 'rozřez', 'pod vozidlem'],
        en: ['blades', 'flank points', 'run through', 'under a vehicle'],
      }

  - id: numbering-and-working-points
    articles: [86, 87, 88]
    title: { cs: 'Číslování a obsluha výhybek', en: 'Numbering and working points' }
    text:
      cs: |-
        Číslují se v každé dopravně od začátku trati. Za správnou polohu odpovídá výhybkář. Pro vlak a PMD je přestavuje jen na přímý rozkaz výpravčího, při posunu podle zaměstnance řídícího posun, bez čety podle výpravčího a pro vyloučenou kolej podle zaměstnance pro řízení sledu.
      en: |-
        They are numbered in each place from the line's start. The switchman answers for how they lie. For a train or PMD he throws them only on the dispatcher's direct order; in shunting as the leader says, with no crew as the dispatcher says, and for a closed track as the person directing the moves says.
    keywords: { cs: ['na čí rozkaz'], en: ['on whose order'] }

  - id: main-keys-of-points
    articles: [92, 93, 94]
    title: { cs: 'Hlavní klíče od výhybek', en: 'The main keys of points' }
    text:
      cs: |-
        Každý zámek má hlavní a náhradní klíč. Klíče výhybek zamčených pro vlak drží zabezpečovací zařízení, jinak výpravčí nebo výhybkář; trvale zamčených přednosta. Visí v zamčené skříňce, nebo na tabuli, zamyká-li se místnost. Klíče z trati se vydávají proti podpisu.
      en: |-
        Each lock has a main and a spare key. The interlocking holds the keys of points locked for a train, or else the dispatcher or switchman does; the stationmaster holds those of permanently locked ones. They hang in a locked cabinet, or on a board if the room is locked. Keys for the open line are signed for.
    keywords: { cs: ['úschova klíčů', 'skříňka'], en: ['custody of keys'] }

  - id: spare-and-lost-keys
    articles: [95, 96, 97, 98]
    title: { cs: 'Náhradní a ztracené klíče', en: 'Spare and lost keys' }
    text:
      cs: |-
        Náhradní klíče pečetí přednosta a leží odděleně u výpravčího. Vydá je jen on, při ztrátě, poškození či zapomenutí hlavního nebo ze služebních důvodů; použití se zapíše a klíč znovu zapečetí. Po ztrátě se co nejdříve změní zámek. Do té doby se ztráta uvádí v odevzdávce a výhybka se pro každý vlak střeží nebo zajistí přenosným uzamykatelným zámkem.
      en: |-
        The stationmaster seals the spare keys, which are kept apart at the dispatcher's. Only he issues them, if the main key is lost, damaged or forgotten, or for service reasons; the use is recorded and the key resealed. After a loss the lock is changed as soon as possible. Until then the loss is in each handover, and the points are guarded for every train or given a lockable portable clamp.
    keywords: { cs: ['pečeť', 'střežení výhybky'], en: ['seal', 'guarding points'] }

  - id: care-of-points
    articles: [102, 103, 104, 105]
    title: { cs: 'Ošetřování a prohlídka výhybek', en: 'Caring for and inspecting points' }
    text:
      cs: |-
        Výhybkáři nebo určení čističi je čistí, mažou a přitom prohlížejí: zda jsou úplné, mají lehký chod a čisté žlábky, zda jazyky přiléhají, závěr je uzavřen a návěstidla v pořádku. Před převzetím služby výhybkář zkontroluje inventář.
      en: |-
        Switchmen or appointed cleaners clean and oil them, and meanwhile check that they are complete, move easily and have clear flangeways, that the blades fit, the lock is closed and the indicators are sound. A switchman checks the inventory before taking over.
    keywords: { cs: ['čištění', 'mazání'], en: ['cleaning', 'oiling'] }

  - id: defective-points
    articles: [106, 107]
    title: { cs: 'Porucha výhybky', en: 'Defective points' }
    text:
      cs: |-
        Hlásí se ihned obsluze a výpravčímu. Je-li nebezpečná, přes výhybku se nejede a místo se kryje. Výsledek prohlídky či opravy se zapíše do telefonního zápisníku.
      en: |-
        A defect is reported at once to whoever works them and to the dispatcher. If it is dangerous, nothing runs over them and the place is protected. The result of an inspection or repair goes in the telephone book.

  - id: derailers
    articles: [110, 111, 112, 114, 118]
    title: { cs: 'Výkolejky', en: 'Derailers' }
    text:
      cs: |-
        Výkolejka chrání bok jízdní cesty tím, že nežádoucí vozidlo vykolejí. Značí se „Vk“ a číslem. Obsluha, klíče, ošetřování a poruchy se řídí pravidly pro výhybky. Nezávislá výkolejka má návěstidlo polohy.
      en: |-
        A derailer protects a route's side by derailing a vehicle that should not be moving. It is marked "Vk" and a number. Working, keys, care and defects follow the rules for points. An independent one has a position indicator.
    keywords: { cs: ['Vk', 'boční ochrana'], en: ['flank protection'] }

  - id: marking-boxes-and-keys
    articles: [122, 126, 127]
    title: { cs: 'Označení stavědel a přenosných zámků', en: 'Marking boxes and portable locks' }
    text:
      cs: |-
        Stanoviště se číslují od začátku trati: stavědlo „St“ s arabským číslem, výhybkářské „St“ s římským, závorářské „Zv“ s římským a na trati podle kilometru. Přenosný výměnový zámek a uzamykatelná podložka mají dva klíče se štítkem V, respektive P.
      en: |-
        Posts are numbered from the line's start: a signal box "St" with an Arabic numeral, a switchman's post "St" with a Roman one, a crossing post "Zv" with a Roman one, and on the line by its kilometre. A portable points lock and a lockable chock have two keys, tagged V and P.
    keywords: { cs: ['St', 'Zv'], en: ['signal box numbers'] }

  - id: duties-of-line-posts
    articles: [128, 129]
    title: { cs: 'Stanoviště na trati', en: 'Posts on the line' }
    text:
      cs: |-
        Jsou to stanoviště strážníků oddílů, závorářů a strážníků trati. Nástup služby, a není-li nepřetržitá, i její konec, hlásí všem sousedním výpravčím. Při nebezpečí dávají návěsti, zakročí a zpraví ostatní.
      en: |-
        They are those of block keepers, crossing keepers and line watchmen. They report coming on duty to all neighbouring dispatchers, and going off if it is not continuous. In danger they signal, act and tell the others.
    keywords: { cs: ['ohlášení nástupu služby'], en: ['reporting on duty'] }

  - id: line-watchmen
    articles: [130, 131, 132, 133]
    title: { cs: 'Strážníci trati', en: 'Line watchmen' }
    text:
      cs: |-
        Stanoviště zřizuje výlukový rozkaz a všechny vlaky a PMD se o něm zpraví písemně. Platí od ohlášení nástupu do ohlášení konce služby. Výpravčí strážníkovi řeknou, co je na cestě a jaké jsou změny v dopravě, a ostatním, že stanoviště slouží.
      en: |-
        A closure order sets up the post, and all trains and PMDs are told in writing. It exists from his reporting on duty until his reporting off. The dispatchers tell him what is on its way and any changes in traffic, and tell the others that the post is open.
    keywords:
      cs: ['zpravení vlaků']
      en: ['lookout posts']

  - id: duties-of-keepers
    articles: [134]
    title: { cs: 'Povinnosti strážníků oddílů a závorářů', en: 'Duties of block and crossing keepers' }
    text:
      cs: |-
        Včas očekávají vlak, včas zavírají přejezdy a sledují jízdu i návěsti. Zjistí-li poruchu PZZ po potvrzení odjezdu, snaží se zpravit strojvedoucího, jinak přejezd střeží. Vlak pustí jen do oddílu, o němž vědí, že je volný.
      en: |-
        They look out for a train in time, close crossings in time, and watch its running and signals. If a crossing fails after they have confirmed a departure, they try to warn the driver, or else guard it. They let a train only into a section that they know to be free.

  - id: railway-time
    articles: [142, 143]
    title: { cs: 'Čas a hodiny', en: 'Time and clocks' }
    text:
      cs: |-
        Platí středoevropský nebo letní čas od 0.00 do 24.00. Rozhodují hodiny ve služební místnosti, denně seřizované. Při jejich poruše hodinky výpravčího, porovnané s oběma sousedy. Služební hovory se vedou telekomunikačním zařízením.
      en: |-
        Central European or summer time applies, from 0.00 to 24.00. The office clock, set daily, decides. If it fails, the dispatcher's watch does, compared with both neighbours'. Service talk goes by telecommunication.
    keywords: { cs: ['hodinky', 'rozhlas'], en: ['watch', 'loudspeakers'] }

  - id: changes-to-the-line-tables
    articles: [145, 146, 147]
    title: { cs: 'Změny TTP', en: 'Changes to the line tables' }
    text:
      cs: |-
        Zveřejňují se nejméně 21 dní předem a strojvedoucí se zpraví před první jízdou. Liší-li se skutečnost od TTP, dostávají vlaky písemné rozkazy; u trvalé nevydané změny až do její účinnosti, nejméně 21 dní. Podmínky při náhlé změně určí SDC.
      en: |-
        They are published at least 21 days ahead, and drivers are told before their first run. While the line differs from the tables, trains get written orders; for a lasting change not yet issued, until it takes effect and for at least 21 days. The SDC sets the conditions after a sudden change.
    keywords: { cs: ['21 dní'], en: ['twenty-one days'] }
