kind: handbook
version: 1
id: moves-between-stations
title: { cs: 'Posun mezi dopravnami', en: 'Shunting between stations' }

cards:
  - id: what-a-pmd-is
    articles: [806, 807]
    title: { cs: 'Co je posun mezi dopravnami', en: 'What a PMD is' }
    text:
      cs: |-
        PMD je každá úmyslná jízda na širou trať, z ní nebo po ní, která není jízdou vlaku ani posunem. Slouží k obsluze vleček a nákladišť a k potřebám dráhy. Je jím i posun za úroveň vjezdového návěstidla; pro ten platí jen pravidla o sjednání, dokumentaci, zpravení a přejezdech.
      en: |-
        A PMD is any deliberate run onto, from or along the open line that is neither a train nor station shunting. It serves sidings, loading points and the railway's own needs. Shunting beyond the entry signal is one too, but only the rules on agreeing, recording, orders and crossings apply to it.
    keywords:
      cs: ['PMD', 'posun za vjezdové návěstidlo', 'obsluha vlečky', 'definice']
      en: ['move between stations', 'beyond the entry signal', 'siding', 'definition', 'meaning']

  - id: kinds-of-pmd
    articles: [808]
    title: { cs: 'Kam a kdy smí PMD jet', en: 'Where and when a PMD may run' }
    text:
      cs: |-
        Jede do sousední stanice, nebo na vlečku či do kilometru a pak dál nebo zpět; speciální vozidlo lze na trati i nakolejit a sejmout. Za vlakem smí jen díl, který stanici zcela neopustí, speciální hnací vozidlo nenakolejené na trati, jízda za nedojetým vlakem a jízda pro vlak či jeho část. Jízda do kilometru volnými oddíly není jízdou za vlakem. Proti vlaku smí jen pomoc, kterou si jeho strojvedoucí vyžádal.
      en: |-
        It runs to the next station, or to a siding or a kilometre and then on or back; a special vehicle may also be put on and taken off on the line. Behind a train may go only a move that does not wholly leave the station, a special vehicle not put on out on the line, a search for an overdue train, and a run to fetch a train or portion. A run to a kilometre through free sections does not count as behind a train. Against a train, only help that its driver has asked for may run.
    keywords:
      {
        cs: ['do km a zpět', 'PMD za vlakem', 'proti vlaku'],
        en: ['to a kilometre and back', 'behind a train', 'against a train'],
      }

  - id: agreeing-and-crewing-a-pmd
    articles: [809, 810, 811]
    title: { cs: 'Sjednání a doprovod PMD', en: 'Agreeing and crewing a PMD' }
    text:
      cs: |-
        Každý PMD výpravčí sjedná se sousedem. Podmínky pro vlečky má ZDD. Sunout se smí, jen má-li zaměstnanec v čele spojení se strojvedoucím. PMD doprovází zaměstnanec řídící posun; u samostatného a speciálního hnacího vozidla jím je strojvedoucí.
      en: |-
        The dispatcher agrees every PMD with his neighbour. The local rules give the conditions for sidings. It may be propelled only if the person at its head is in contact with the driver. A shunt leader goes with it; on a light engine or special vehicle the driver is that leader.
    keywords: { cs: ['sunutý PMD', 'zaměstnanec řídící posun'], en: ['propelled PMD', 'shunt leader'] }

  - id: pmd-speed-and-brakes
    articles: [812]
    title: { cs: 'Rychlost a brzdění PMD', en: 'Speed and braking of a PMD' }
    text:
      cs: |-
        Tažený jede nejvýše 40 km/h, sunutý 30 km/h. Podle rozhledu jede za vlakem, při hledání vlaku, při zjišťování stavu koleje a ve stanici. Je označen jako vlak a průběžně brzděn, včetně krajního vozu. Zaměstnanec řídící posun udělá zkoušku brzdy a výsledek zapíše do rozkazu, mimo samotná hnací a speciální vozidla nebo je-li zpráva o brzdění. Pomalé jízdy dostane strojvedoucí písemně.
      en: |-
        Hauled, it runs at 40 km/h at most, and propelled at 30 km/h. It runs on sight behind a train, in search of one, to examine the track, and in a station. It is marked like a train and continuously braked, the end vehicle included. The shunt leader tests the brake and writes the result on the order, except for light engines and special vehicles or where there is a brake sheet. The driver gets speed restrictions in writing.
    keywords: { cs: ['jak rychle', '40 km/h', '30 km/h', 'zkouška brzdy'], en: ['how fast', 'brake test'] }

  - id: overdue-train-or-pmd
    articles: [813]
    title: { cs: 'Nedojel vlak nebo PMD', en: 'A train or PMD is overdue' }
    text:
      cs: |-
        Po sjednaném čase smí PMD už jen sjednaným směrem, u jízdy do kilometru tedy zpět. Není-li s ním spojení, lze za ním po 15 minutách poslat hnací vozidlo jako další PMD. Za nedojetým vlakem nejdříve 15 minut po předpokládaném dojezdu.
      en: |-
        After its agreed time, a PMD may move only in the agreed direction, which for a run to a kilometre is back. With no contact, an engine may be sent after it as another PMD after 15 minutes. After an overdue train, no sooner than 15 minutes after it should have arrived.
    keywords:
      {
        cs: ['15 minut', 'zjištění příčiny nedojetí', 'překročení času'],
        en: ['fifteen minutes', 'search', 'time expired'],
      }

  - id: signals-for-a-pmd
    articles: [814, 815]
    title: { cs: 'Která návěstidla platí pro PMD', en: 'Which signals apply to a PMD' }
    text:
      cs: |-
        Při odjezdu platí návěstidla pro posun kromě označníku. Návěst odjezdového návěstidla dovolující jízdu vlaku platí, jen uvádí-li to rozkaz, a pak neplatí seřaďovací. Oddílová návěstidla pro PMD neplatí. Krycí platí, nezruší-li je rozkaz.
      en: |-
        On leaving, the shunting signals apply, except the shunting limit. The exit signal's proceed aspect for trains applies only if the order says so, and then shunting signals do not. Block signals do not apply to a PMD. Protecting signals do, unless the order cancels them.
    keywords:
      { cs: ['odjezd PMD', 'oddílová návěstidla', 'krycí návěstidla'], en: ['departure', 'block signals'] }

  - id: pmd-entering-a-station
    articles: [816, 817]
    title: { cs: 'Vjezd PMD do stanice', en: 'A PMD entering a station' }
    text:
      cs: |-
        Vjezdové návěstidlo pro PMD platí; za vlakem čeká, až se znovu rozsvítí. Vjezd se dovolí jako vlaku, bez zjišťování volnosti, nebo rádiem, ústně, návěstí Souhlas k posunu či rozkazem. Nespolehlivě šuntující PMD zastaví a vjezd dohodne; kde je detekce, smí mu být z návěstí dána jen přivolávací. Na návěst hlavního návěstidla (kromě přivolávací) jede nejdále k hlavnímu návěstidlu na Stůj či ke konci vlakové cesty, jinak k návěsti zakazující posun nebo k námezníku. Na obsazenou či manipulační kolej smí bez zpravení.
      en: |-
        The entry signal applies to a PMD; behind a train it waits for it to clear afresh. It is let in like a train, with no check that the route is clear, or by radio, word, the hand signal of consent or an order. One that is unreliably detected stops and agrees its entry; where there is detection, the only aspect it may get is the call-on. On a main aspect other than the call-on it runs no farther than a main signal at stop or the end of the train route, otherwise to a shunting stop signal or the fouling point. It may enter an occupied track or a siding untold.
    keywords:
      {
        cs: ['vjezdové návěstidlo', 'obsazená kolej', 'kde zastaví'],
        en: ['entry signal', 'occupied track', 'where it stops'],
      }

  - id: asking-consent-for-a-pmd
    articles: [818, 819, 820]
    title: { cs: 'Žádost a souhlas k PMD', en: 'Asking for and giving consent to a PMD' }
    text:
      cs: |-
        Žádost říká kam, po které koleji, na jak dlouho, zda se pokračuje k sousedovi a zda speciální vozidlo spolehlivě ovlivňuje obvody. Například: „Žádám o souhlas k PMD z Moravičan do Loštic po první traťové koleji od 10.30 h. do 10.55 h. Komínek.“ Soused údaje v souhlasu zopakuje, nebo odmítne s důvodem. Oba pak umístí varovný štítek. Traťový souhlas musí mít stanice, z níž se jede, kromě jízdy na pomoc.
      en: |-
        The request says where to, on which track, for how long, whether it goes on to the neighbour, and whether a special vehicle is reliably detected. For example: „Žádám o souhlas k PMD z Moravičan do Loštic po první traťové koleji od 10.30 h. do 10.55 h. Komínek.“ The neighbour repeats the terms in his consent, or refuses with a reason. Both then put up a warning label. The station that it leaves must hold the line consent, except for an assisting run.
    keywords: { cs: ['sjednání', 'varovný štítek', 'odmítnutí'], en: ['request', 'warning label', 'refusal'] }

  - id: pmd-in-the-register
    articles: [824, 825]
    title: { cs: 'PMD v dopravním deníku', en: 'A PMD in the train register' }
    text:
      cs: |-
        Každá jízda i návrat má svůj dvouřádek. Sloupec 1: „PMD“ a druh vozidla, po nesprávné koleji v zeleném rámečku; 2: čas sjednání; 3: sjednaný odjezd; 5: čas ukončení; 6: odjezd od souseda; 7: kolej; 10 až 12: vyžádaná hlášení výhybkářů; 13: vlastní příjezd či odjezd; 16: uvolnění koleje; 17: odkud nebo kam, při odmítnutí „čekat“.
      en: |-
        Each run, and each return, has its own double row. Column 1: "PMD" and the kind of vehicle, framed in green on the wrong line; 2: when it was agreed; 3: the agreed departure; 5: when it must end; 6: departure from the neighbour; 7: the track; 10 to 12: switchmen's reports, if asked for; 13: arrival or departure here; 16: the track cleared; 17: from or to where, or „čekat“ if refused.
    keywords: { cs: ['zápis', 'sloupce'], en: ['entry', 'columns'] }

  - id: telling-staff-of-a-pmd
    articles: [826, 827, 828]
    title: { cs: 'Ohlášení PMD výhybkářům a na trať', en: 'Telling switchmen and line posts of a PMD' }
    text:
      cs: |-
        Výhybkáři se dozvědí koleje, čas a způsob odjezdu či vjezdu, hlásí skutečné časy a příjezd jen celého dílu. Před ohlášeným časem PMD odjet nesmí. Skutečný odjezd se hlásí sousedovi. Traťová stanoviště dostanou včas čas, dobu, trasu a zda obsluhovat přejezdy. Nepotvrdí-li to závorář, dostane PMD rozkaz o neúčinkování PZZ. Zrušení se ohlásí všem a zápisy se čitelně škrtnou.
      en: |-
        Switchmen are told the tracks, the time and how it leaves or enters; they report the actual times, and an arrival only if it is whole. It may not leave before the announced time. The actual departure is reported to the neighbour. Line posts are told in good time the time, duration and route, and whether to work the crossings. If a crossing keeper does not confirm, the PMD gets an order that the crossing will not work. A cancellation goes to all, and entries are struck out legibly.
    keywords: { cs: ['závorář', 'zrušení PMD'], en: ['crossing keeper', 'cancelling'] }

  - id: written-order-for-a-pmd
    articles: [831, 832]
    title: { cs: 'Písemný rozkaz pro PMD', en: 'The written order for a PMD' }
    text:
      cs: |-
        Určuje, kdy a kde jízda skončí, směr, kolej slovem, podmínky návratu a další okolnosti, jako jízdu za vlakem nebo přejezdy. Píše se až po sjednání, nejdále do sousední stanice, a není souhlasem k jízdě. Podepíše jej strojvedoucí i zaměstnanec řídící posun. Začíná-li PMD na trati, diktuje se do rozkazu Pv. Ústní zpravení stačí, jen neopustí-li díl zcela stanici a jede na návěstidlo nahrazující označník.
      en: |-
        It says when and where the run ends, the direction, the track in words, the terms of return and other matters, such as a train ahead or the crossings. It is written only after the agreement, reaches no farther than the next station, and is no consent to move. The driver and the shunt leader sign it. For a PMD that starts on the line it is dictated into order Pv. Word of mouth will do only if the move does not wholly leave the station and goes on a signal that replaces the shunting limit.
    keywords: { cs: ['V PMD'], en: ['order V PMD'] }

  - id: pmd-on-the-line
    articles: [836, 838]
    title: { cs: 'PMD na trati a manipulace', en: 'A PMD on the line, and working there' }
    text:
      cs: |-
        Při poruše postupuje strojvedoucí jako u vlaku. Taženému PMD se na trati návěsti pro posun nedávají; na místě manipulace platí pravidla posunu. Cestou tam se přejezdy obsluhují. Nelze-li obsluhu nařídit i pro další jízdu, dostane rozkaz o neúčinkování PZZ a před ní žádá o svolení výpravčího stanice, kam jede; bez spojení jede podle rozkazu.
      en: |-
        On a failure the driver acts as with a train. A hauled PMD gets no shunting signals on the line; where it works, shunting rules apply. Crossings are worked for the way there. If that cannot be ordered for the onward run, it gets an order that they will not work, and before that run asks leave of the dispatcher where it is going; with no contact it follows the order.
    keywords: { cs: ['porucha PMD', 'nakládka na trati'], en: ['failure', 'loading on the line'] }

  - id: pmd-and-crossing-lights
    articles: [839, 840]
    title: { cs: 'PMD a automatické přejezdy', en: 'A PMD and automatic crossings' }
    text:
      cs: |-
        Automatická PZS ovládají sama vozidla, pokud spolehlivě ovlivňují kolejové obvody či počítače náprav a PZS nezávisí na návěstidle či souhlasu. Začíná-li PMD v obvodu PZS nebo se vrací, aniž jej uvolnil, musí být zpraven, že nebude účinkovat. Pak jede jako s rozkazem Op, část A.
      en: |-
        Reliably detected vehicles work automatic crossing lights themselves, unless the lights depend on a signal or the line consent. A PMD that starts within a crossing's circuits, or returns without clearing them, must be told that it will not work. It then runs as under order Op part A.
    keywords: { cs: ['neúčinkování PZS'], en: ['crossing will not work'] }

  - id: pmd-clears-the-line
    articles: [842, 843, 845]
    title: { cs: 'Uvolnění trati po PMD', en: 'Clearing the line after a PMD' }
    text:
      cs: |-
        Není-li na zhlaví výhybkář, ohlásí strojvedoucí, že PMD dojel celý. Výpravčí dá sousedovi zprávu o příjezdu a uvolnění koleje; při opakovaných jízdách až po poslední. Uvolní-li PMD kolej na trati, hlásí to strojvedoucí oběma stanicím, a to po uzamčení výhybek. Teprve po této zprávě smí jet vlak.
      en: |-
        With no switchman at the throat, the driver reports the PMD in whole. The dispatcher tells his neighbour that it has arrived and the track is clear; after repeated runs, only after the last. If it clears the track out on the line, the driver tells both stations, once the points are locked. Only after that report may a train run.
    keywords: { cs: ['zpráva o příjezdu', 'vlak po PMD'], en: ['arrival report', 'train after a PMD'] }

  - id: pmd-behind-a-train
    articles: [844]
    title: { cs: 'Zákaz PMD za vlakem a dvou PMD', en: 'When a PMD may not follow, and two PMDs' }
    text:
      cs: |-
        Speciální vozidlo nesmí za vlakem při viditelnosti do 100 m, za nepřehledný tunel ani tam, kde to vylučuje typ PZS; výjimkou je hledání nedojetého vlaku. Dva PMD v jednom úseku smějí být jen při hledání PMD, odvozu z trati a na vyloučené koleji.
      en: |-
        A special vehicle may not follow a train in visibility of 100 m or less, beyond a blind tunnel, or where the type of crossing lights rules it out; a search for an overdue train is excepted. Two PMDs may share a section only to search for one, to fetch vehicles, or on a closed track.
    keywords: { cs: ['mlha', '100 m', 'tunel'], en: ['fog', 'tunnel'] }
