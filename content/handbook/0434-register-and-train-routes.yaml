kind: handbook
version: 1
id: register-and-train-routes
title: { cs: 'Dopravní deník a vlakové cesty', en: 'The register and train routes' }
cards:
  - id: keeping-the-register
    articles: [434, 435, 436]
    title: { cs: 'Vedení dopravního deníku', en: 'Keeping the register' }
    text:
      cs: |-
        Výpravčí určený ZDD zapisuje vlaky a PMD podle předtisku, současně s hlášením nebo hned po úkonu. Deník je svázaný, aby nešly vyměnit listy. Titulní list nese razítko, popř. stanoviště, datum začátku, počet stran, kdo je očísloval, a pořadové číslo v roce. Část údajů mohou určení zaměstnanci vést v dopravním zápisníku.
      en: |-
        The dispatcher named in the local rules enters trains and PMD under the printed headings, during the message or right after the act. The book is bound so leaves cannot be swapped. Its title page has the stamp, any post name, start date, page count, who numbered it and its number in the year. Designated staff may keep some data in a separate log.
    keywords:
      cs: ['titulní list', 'dopravní zápisník', 'kdo vede dopravní deník', 'oprava zápisu']
      en: ['title page', 'train log', 'train register', 'correcting an entry']
  - id: columns-of-the-register
    articles: [437]
    title: { cs: 'Sloupce deníku', en: "The register's columns" }
    text:
      cs: |-
        Příjezd patří nahoru, odjezd dolů.
        - 1: vlak, až s prvním záznamem; mimořádný v červeném rámečku, po nesprávné koleji v zeleném (obojí: červený vně).
        - 4: kdo nepotvrdil předvídaný odjezd.
        - 7: kolej, zvlášť pro vjezd a odjezd.
        - 10–12: časy hlášení o cestě.
        - 13: čas zastavení a rozjezdu; při průjezdu nahoře „pr“, dole čas, kdy čelo minulo odjezdové návěstidlo. Nepoužitá polovina se proškrtne.
        - 14: jen vlaky s cestujícími.
        - 17: postrk, počasí, příčiny zpoždění, důvod PN či telefonické odhlášky apod.
        Pro návrat z trati se založí druhý dvouřádek hned s odjezdem.
      en: |-
        Arrival goes above, departure below.
        - 1: the train, only with its first entry; framed red if extra, green on the wrong line (both: red outside).
        - 4: who did not confirm the announcement.
        - 7: the track, separately in and out.
        - 10–12: times of route reports.
        - 13: stopping and starting times; when passing, „pr“ above and below the time the front passed the exit signal. An unused half is struck out.
        - 14: passenger trains only.
        - 17: bankers, weather, causes of delay, reasons for a call-on or telephone clearance and so on.
        A return from the line gets its own double row, opened with the departure.
    keywords:
      cs: ['dvouřádek', 'rámeček', 'co se zapisuje do dopravního deníku']
      en: ['double row', 'frame', 'what goes in the train register']
  - id: handover-in-the-register
    articles: [438, 439, 440]
    title:
      { cs: 'Odevzdávka, příjmení a deník na počítači', en: 'Handover, surnames and a computer register' }
    text:
      cs: |-
        Datum se píše červeně či razítkem, odevzdávka přes všechny sloupce. Nastupující výpravčí oznámí příjmení dispečerovi, sousedům, strážníkům oddílů, závorářům a těm, kdo hlásí cestu; příjmení sousedů a těchto zaměstnanců zapíše. Hlášení s jiným či chybějícím příjmením do vysvětlení neplatí. Deník na počítači vyžaduje program schválený GŘ a praktickou zkoušku; jiní zaměstnanci pak píší do telefonního zápisníku.
      en: |-
        The date is red or stamped; handover runs across all columns. The new dispatcher gives their surname to the controller, neighbours, keepers, crossing keepers and those who report routes, and records those of the neighbours and these staff. A message with a wrong or missing surname is void until explained. A computer register needs head-office-approved software and a practical test; others then write in the telephone log.
    keywords:
      cs: ['nový den', 'nástup služby', 'představení sousedům po převzetí směny', 'ohlášení příjmení']
      en: ['new day', 'taking over', "announcing one's surname", 'introducing oneself']
  - id: extent-of-a-route
    articles: [445, 446, 447, 448, 449]
    title: { cs: 'Rozsah vlakové cesty', en: 'The extent of a route' }
    text:
      cs: |-
        Je to kolej v dopravně určená pro jízdu vlaku:
        - průjezd: od vjezdového návěstidla k vjezdovému opačného směru,
        - odjezd: od konce vlaku tamtéž, popř. k mezilehlému návěstidlu pro jednu kolej zakazujícímu jízdu,
        - vjezd: k hlavnímu návěstidlu či pevné návěsti Stůj, jinak k návěsti Konec vlakové cesty či Hlavní návěstidlo je na opačné straně, nebo k zarážedlu.
        Za těmito dvěma návěstmi stojí vozidla aspoň 50 m; jinak se označí místo zastavení aspoň 50 m před vozidly, ledaže vlak pravidelně staví aspoň 200 m před návěstí.
      en: |-
        It is the station track meant for a train's run:
        - passing: from the entry signal to the opposite entry signal,
        - departing: from the train's tail to the same, or to an intermediate single-track signal at stop,
        - arriving: to a main signal or fixed stop board, else the End of route or Main signal on the other side sign, or the buffer stop.
        Vehicles stand at least 50 m beyond those two signs; otherwise mark a stop at least 50 m short of the vehicles, unless the train regularly stops at least 200 m before the sign.
    keywords:
      cs: ['konec vlakové cesty', '50 m', 'co je vlaková cesta', 'kde začíná a končí']
      en: ['end of route', '50 m', 'what a train route is']
  - id: is-the-route-clear
    articles: [455, 456, 457, 458, 459]
    title: { cs: 'Zjištění volnosti cesty', en: 'Finding the route clear' }
    text:
      cs: |-
        Cesta se připraví před dovolením jízdy. Volnost zjišťuje každý pohledem ve svém obvodu podle ZDD; obvody se nepřekrývají. Stačí správně fungující zařízení, které při obsazení nedovolí návěst, popř. podle ZDD jeho indikace; při odjezdu se ověří i kolej mezi čelem a návěstidlem. U nepřehledného záhlaví či spojovací koleje stačí vědět, že poslední vlak přijel celý nebo je uvolnil PMD či posun; dovolí-li ZDD, i odhláška či indikace.
      en: |-
        The route is prepared before the run is allowed. Each person looks over their own area under the local rules; areas do not overlap. Sound equipment that holds the signal when occupied suffices, as do its indications if the local rules allow; for departure also check between the train and the signal. For a neck or link track out of view, it is enough that the last train arrived complete or a PMD or shunt has cleared it; where locally allowed, so is a clearance or indication.
    keywords:
      cs:
        [
          'obvod odpovědnosti',
          'záhlaví',
          'volnost vlakové cesty',
          'kdo zjišťuje',
          'porucha kolejových obvodů',
        ]
      en: ['area of responsibility', 'neck', 'checking the route is clear', 'track circuit failure']
  - id: checking-the-points
    articles: [460, 461, 462, 463]
    title: { cs: 'Přezkoušení výhybek', en: 'Checking the points' }
    text:
      cs: |-
        Nezaručuje-li polohu zařízení, přezkouší se pojížděné i odvratné výhybky a výkolejky: u nezávislého stavědla, skupinových jízd, koleje mimo zařízení, nejde-li závěr výměn, chybí-li bezpečnostní závěr, při poruše indikace a na žádost udržujícího zaměstnance. Ověří se klíče nebo přeloží kolejový závěrník (u elektromotorických přestavníků i s optickou kontrolou), podle potřeby se jde na místo. Výhybkář výsledek ohlásí a zapíše čas, vlak a kolej.
      en: |-
        Unless equipment guarantees them, check route and flank points and derailers: at an independent box, for grouped routes, on a track outside the interlocking, if locking fails, a seal is missing or an indication is faulty, and at the maintainer's request. Check the keys or move the route lever (with the indication too for motor points), going on site if needed. The switchman reports it and records time, train and track.
    keywords:
      cs: ['poloha', 'kolejový závěrník', 'správné postavení výhybek', 'ztráta kontroly']
      en: ['position', 'route lever', 'points correctly set', 'lost detection']
  - id: unlocked-points-and-release
    articles: [464, 465, 466]
    title: { cs: 'Nezajištěné výhybky a zrušení cesty', en: 'Unlocked points and releasing a route' }
    text:
      cs: |-
        Nezajištěné ruční výhybky pojížděné proti hrotu, s pohyblivými srdcovkami, odvratné výhybky a výkolejky se prohlédnou na místě (přilehnutí, závěry). Zajistí se uzamykatelným přenosným zámkem, nebo neuzamykatelným a střeží se; pohyblivé srdcovky se zamykají také. Po hrotu stačí střežení, mimo pohyblivé srdcovky a výjimky v ZDD. Cesta s nezávislými výhybkami se ruší, až je návěstidlo na Stůj a vlak je uvolnil či zastavil.
      en: |-
        Unsecured hand-worked facing points, movable frogs, flank points and derailers are inspected on site (fit and locks). They get a lockable clamp, or a plain one and a guard; movable frogs are locked too. Trailing points need only a guard, except movable frogs and where the local rules say otherwise. A route with independent points is released once the signal is at stop and the train has cleared them or stopped.
    keywords:
      cs: ['přenosný zámek', 'proti hrotu', 'kdy zrušit vlakovou cestu', 'neuzamčená výhybka']
      en: ['point clamp', 'facing', 'when to release a route']
  - id: ordering-a-route
    articles: [467, 468, 469]
    title: { cs: 'Příkaz k přípravě cesty', en: 'Ordering a route' }
    text:
      cs: |-
        Výpravčí napřed ověří svůj obvod, pak přikáže zastavit rušící posun, zjistit volnost včetně námezníků a postavit cestu s odvraty a opatřeními u přejezdů; smí tak učinit i před přijetím či odhláškou. Opakuje první obvod, při odjezdu poslední, ostatní potvrdí. Každý odpovídá za svůj obvod a jízda se dovolí až po všech hlášeních. Nesouhlasí-li kolejový číselník, cesta se nestaví. U nezávislých návěstidel se pro průjezd staví odjezdové před uvolněním vjezdového.
      en: |-
        The dispatcher checks their own area, then orders conflicting shunting stopped, the route and fouling points checked clear, and the route set with flank and crossing protection; this may precede acceptance or clearance. The first area repeats it (the last for departure), the others confirm. Each answers for their area, and the run waits for all reports. If the track indicator disagrees, nothing is set. With independent signals, a passing train's exit signal is cleared before the entry is released.
    keywords:
      cs: ['rušící posun', 'odpovědnost', 'příprava vlakové cesty', 'povinnosti výhybkáře', 'pořadí úkonů']
      en: ['conflicting shunting', 'responsibility', 'preparing a route', "switchman's duties"]
  - id: words-of-a-route-order
    articles: [470, 471]
    title: { cs: 'Znění příkazu k přípravě cesty', en: 'Wording of a route order' }
    text:
      cs: |-
        - Vjezd: „Vlak 3105 na první kolej.“
        - Průjezd: „Vlak 105 na první a z první koleje.“ nebo „Vlak 105 po první koleji.“
        - Odjezd: „Vlak 78 524 ze čtvrté koleje.“
        Doplní se sousední stanice (je-li více tratí), traťová kolej (proti správnému směru, po nesprávné), varianta cesty a „s nezavěšeným postrkem“. Jiná hlášení následují až po potvrzení. Pro odjezd stačí příkaz obsluhou zařízení, byl-li výhybkář u vjezdu, kolej je stejná a tím směrem nečeká další vlak.
      en: |-
        - Arrival: „Vlak 3105 na první kolej.“
        - Passing: „Vlak 105 na první a z první koleje.“ or „Vlak 105 po první koleji.“
        - Departure: „Vlak 78 524 ze čtvrté koleje.“
        Add the next station (if there are several lines), the line (against the right direction or wrong line), the route variant and „s nezavěšeným postrkem“. Other messages wait until all confirm. Departure may be ordered by equipment alone if the switchman handled the arrival, the track is the same and no other train waits to go that way.
    keywords:
      cs: ['vjezd', 'průjezd', 'co říct výhybkáři', 'postavit cestu pro vlak']
      en: ['arrival', 'passing', 'telling the switchman to set a route']
  - id: route-reports-by-phone
    articles: [472, 473]
    title: { cs: 'Zavedení telefonického hlášení cesty', en: 'Introducing telephone route reports' }
    text:
      cs: |-
        Cesta se hlásí obsluhou zařízení, až je zastaven posun a ověřena volnost. Nejde-li to: „V 10.20 zavádím telefonické hlášení o provedení přípravy vlakové cesty. Pálek.“ Lze je omezit na stanoviště či směr; končí stejnou větou se slovem „ruším“. Obojí zapíší všichni červeně.
      en: |-
        A route is reported by working the equipment, once shunting is stopped and it is found clear. If that is impossible: „V 10.20 zavádím telefonické hlášení o provedení přípravy vlakové cesty. Pálek.“ This may be limited to a post or direction, and ends with the same sentence using „ruším“. Everyone records both in red.
    keywords: { cs: ['zavádím', 'ruším'], en: ['introducing', 'ending'] }
  - id: words-of-a-route-report
    articles: [474, 475, 476, 477, 478]
    title: { cs: 'Postaveno a volno', en: 'Set and clear' }
    text:
      cs: |-
        U ručně zamykaných výhybek: „Třetí stanoviště. Pro vlak 133 na pátou kolej postaveno a volno. Krejčí.“ Kdo výhybky neobsluhuje, hlásí jen „volno“; kdo má část odjíždějícího vlaku na nekontrolovaných výhybkách, jen „postaveno“. Telefonicky či písemně se hlásí i při poruše zařízení a na žádost udržujícího zaměstnance. Hlášení opakuje dodatky příkazu a jsou u něj všichni, neurčí-li ZDD jinak. Výhybkář bez obvodu odevzdá klíče nebo ohlásí přestavení.
      en: |-
        With hand-locked points: „Třetí stanoviště. Pro vlak 133 na pátou kolej postaveno a volno. Krejčí.“ Someone who works no points reports only „volno“; someone with part of a departing train on undetected points, only „postaveno“. Phone or written reports are also used on equipment failure or the maintainer's request. The report repeats the order's additions, with everyone listening unless the local rules differ. A switchman with no area hands in the keys or reports the points thrown.
    keywords:
      cs: ['hlášení cesty', 'výhybkář', 'znění hlášení o postavení vlakové cesty']
      en: ['route report', 'switchman', 'route is set and clear']
  - id: who-reports-and-watches
    articles: [479, 480, 481]
    title: { cs: 'Kdo cestu hlásí a hlídá', en: 'Who reports and watches a route' }
    text:
      cs: |-
        Hlásí jen ten, kdo za volnost odpovídá, a přijímá jen výpravčí; nikoho nepověřují. ZDD může dovolit hlášení osobní, rádiem či rozhlasem. Kdo hlásí písemně, připravuje cestu současně s výhybkáři. Ti ji pak sledují až do jízdy vlaku a brání nenařízené jízdě, ohrožujícímu posunu i zásahům do zařízení.
      en: |-
        Only the person responsible reports and only the dispatcher receives; neither may delegate. Local rules may allow reports in person, by radio or loudspeaker. Those who report in writing prepare along with the switchmen, who then watch the route until the train runs, preventing unordered runs, dangerous shunting and tampering.
    keywords: { cs: ['zastoupení', 'rádio'], en: ['delegating', 'radio'] }
  - id: recording-a-route
    articles: [482, 483, 484]
    title: { cs: 'Zápis vlakové cesty', en: 'Recording a route' }
    text:
      cs: |-
        Telefonické (i rádiové či rozhlasové) hlášení se zapisuje časem, písemné i s podpisem, hlášení zařízením se nezapisuje. Stanoviště vždy zapíše do zápisníku vlak a kolej. Odvolaná cesta se čitelně škrtne, výpravčí připíše „Vlaková cesta odvolána.“, stanoviště „Odvoláno“, a pokračuje se na novém řádku.
      en: |-
        A phone, radio or loudspeaker report is recorded by its time, a written one also signed, one by equipment not at all. The box always enters train and track in its book. A revoked route is struck out legibly, the dispatcher adding „Vlaková cesta odvolána.“ and the box „Odvoláno“, and a new row is used.
    keywords: { cs: ['zápisník volnosti', 'odvolání'], en: ['route book', 'revoking'] }
