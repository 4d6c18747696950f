kind: handbook
version: 1
id: stops-on-the-line
title: { cs: 'Vlak stojí na trati nebo ve stanici', en: 'A train standing on the line or in a station' }

cards:
  - id: unplanned-stop-on-the-line
    articles: [1317]
    title: { cs: 'Mimořádné zastavení na trati', en: 'An unplanned stop on the line' }
    text:
      cs: |-
        Nespěchá-li to, zastaví strojvedoucí na nejvhodnějším místě. Nešlo-li o záchrannou brzdu, závadu ani překážku, jede dál, jakmile důvod pomine, a před rozjezdem houká. Nemůže-li zastavení ohlásit, musí po 15 minutách počítat s nouzovými opatřeními: vlakem po sousední koleji, PMD za sebou nebo poslem.
      en: |-
        Unless it is urgent, the driver stops at the most suitable place. If it was not for the emergency brake, a defect or an obstruction, he goes on once the reason has passed, sounding the horn first. If he cannot report the stop, after 15 minutes he must expect emergency measures: a train on the adjacent track, a PMD behind him or a messenger.
    keywords: { cs: ['15 minut', 'bez spojení'], en: ['fifteen minutes', 'no contact'] }

  - id: waiting-at-a-signal
    articles: [1318]
    title: { cs: 'Kdy se strojvedoucí ohlásí od návěstidla', en: 'When a driver calls from a signal' }
    text:
      cs: |-
        U vjezdového nebo oddílového návěstidla (mimo automatický blok) se ozve po 10 minutách. Ihned se ohlásí, je-li návěstidlo zhaslé či pochybné nebo ví-li, že kolem něj pojede na písemný rozkaz.
      en: |-
        At an entry or block signal, other than on automatic block, he calls after 10 minutes. He calls at once if it is dark or doubtful, or if he knows that he is to pass it on a written order.
    keywords:
      {
        cs: ['10 minut', 'stojí u vjezdového návěstidla', 'zhaslé návěstidlo'],
        en: ['ten minutes', 'held at the entry signal', 'dark signal'],
      }

  - id: failed-train-asks-for-help
    articles: [1319]
    title: { cs: 'Uváznutí vlaku a pomocná lokomotiva', en: 'A failed train and the assisting engine' }
    text:
      cs: |-
        Strojvedoucí uváznutí oznámí přední stanici. Nelze-li závadu odstranit, vyžádá si pomocnou lokomotivu a udá kilometr. Od té chvíle nesmí jet bez souhlasu výpravčího přední stanice. Pomoc jede na obsazenou kolej jako PMD. Obsluha informuje cestující a brání jim vystupovat; v tunelu se ve vozech rozsvítí.
      en: |-
        The driver reports the failure to the station ahead. If it cannot be mended, he asks for an assisting engine and gives the kilometre. From then on he may not move without the consent of the dispatcher ahead. The help runs onto the occupied track as a PMD. The staff inform the passengers and keep them aboard; in a tunnel the coach lights go on.
    keywords:
      { cs: ['neschopná lokomotiva', 'porucha vlaku na trati'], en: ['breakdown', 'rescue', 'stalled train'] }

  - id: going-on-after-a-reported-stop
    articles: [1320]
    title: { cs: 'Další jízda po ohlášeném zastavení', en: 'Going on after a reported stop' }
    text:
      cs: |-
        Kdo zastavení ohlásil, potřebuje k další jízdě svolení výpravčího stanice, do níž pojede. Ten napřed zpraví traťová stanoviště; nejde-li to, nadiktuje rozkaz Pv. Bez spojení jede strojvedoucí podle rozhledu, přes přejezdy jako s rozkazem Op, část A, a opakovaně houká Pozor. Couvat bez souhlasu výpravčího nesmí.
      en: |-
        A driver who has reported a stop needs leave to go on from the dispatcher of the station that he will run to. That dispatcher first tells the line posts, or failing that dictates order Pv. With no contact, the driver runs on sight, over crossings as under order Op part A, and keeps sounding the warning. He may not reverse without the dispatcher's consent.
    keywords: { cs: ['svolení k další jízdě', 'couvání'], en: ['leave to proceed', 'reversing'] }

  - id: unexplained-portable-stop-signal
    articles: [1321]
    title: { cs: 'Přenosná návěst Stůj bez vysvětlení', en: 'An unexplained portable stop signal' }
    text:
      cs: |-
        Nezjistí-li strojvedoucí po zastavení důvod, smí jet dál podle rozhledu. Dovolá-li se, řídí se výpravčím. Jinak jede podle rozhledu do nejbližší stanice, zastaví tam a věc oznámí.
      en: |-
        If after stopping the driver cannot find the reason, he may go on on sight. If he gets through, he follows the dispatcher's word. Otherwise he runs on sight to the next station, stops there and reports it.
    keywords: { cs: ['červený terč na trati'], en: ['red board on the line'] }

  - id: loss-of-brake-pressure
    articles: [1322]
    title: { cs: 'Únik vzduchu z hlavního potrubí', en: 'Loss of brake-pipe pressure' }
    text:
      cs: |-
        Strojvedoucí hledá příčinu a hlásí ji. Na vícekolejné trati se sousední kolej pokládá za nesjízdnou: strojvedoucí svítí vpředu jen jedním červeným světlem a výpravčí na ni do zjištění stavu nic nevypraví. Už jedoucí vlak se zastaví rádiem, jinak o něm výpravčí řekne strojvedoucímu a ten mu dává návěst „Stůj, zastavte všemi prostředky“.
      en: |-
        The driver looks for the cause and reports it. On a multiple line the adjacent track is taken as obstructed: the driver shows just one red light in front, and the dispatcher sends nothing onto it until its state is known. A train already on it is stopped by radio, or else the dispatcher tells the driver, who gives it „Stůj, zastavte všemi prostředky“.
    keywords:
      {
        cs: ['roztržení vlaku', 'záchranná brzda', 'sousední kolej'],
        en: ['divided train', 'emergency brake', 'adjacent track'],
      }

  - id: protecting-signal-at-stop
    articles: [1323, 1325]
    title: { cs: 'Krycí návěstidlo zakazuje jízdu', en: 'A protecting signal at stop' }
    text:
      cs: |-
        Není-li u něj nikdo, zeptá se strojvedoucí výpravčího. Bez spojení smí jet, až ověří, že kryté zařízení je v pořádku, výhybky správně a kolej volná; přes výhybky nejvýše 40 km/h, přes kryté přejezdy jako s rozkazem Op, část A. Pro návěstidla před tunely vícekolejných tratí a před vzdušnou izolací platí pravidla vjezdových. Ví-li výpravčí o trvalé poruše a kryté zařízení je v pořádku, zpravuje vlaky o neplatnosti návěstidla rozkazem V.
      en: |-
        With nobody there, the driver asks a dispatcher. With no contact he may go on once he has seen that what it protects is sound, the points right and the track clear: at 40 km/h at most over points, and over protected crossings as under order Op part A. Signals before tunnels on multiple lines, and before an air gap, are treated as entry signals. A dispatcher who knows of a lasting fault, with the protected equipment sound, tells trains by order V that the signal does not apply.
    keywords: { cs: ['40 km/h', 'neplatnost návěstidla'], en: ['faulty protecting signal'] }

  - id: block-keeper-absent
    articles: [1324]
    title: { cs: 'Strážník oddílu není na místě', en: 'The block keeper is absent' }
    text:
      cs: |-
        Kolem návěstidla zakazujícího jízdu smí vlak jen se svolením dalšího strážníka nebo výpravčího přední stanice. Není-li spojení s žádnou sousední stanicí, jede podle rozhledu k dalšímu hlavnímu návěstidlu. V obou případech jede přes všechny přejezdy oddílu jako s rozkazem Op, část A, a přes výhybky na trati jako za krycím návěstidlem, nejvýše 40 km/h.
      en: |-
        The train may pass the signal at stop only by leave of the next keeper or the dispatcher ahead. With no contact with either station, it runs on sight to the next main signal. Either way it takes every crossing of the section as under order Op part A, and points on the line as beyond a protecting signal, at 40 km/h at most.
    keywords:
      cs: ['opuštěná hláska', 'neschopný hradlař', 'nepřítomný strážník']
      en: ['unmanned block post', 'keeper ill', 'keeper missing', 'signal at danger']

  - id: stopping-in-a-station
    articles: [1330, 1332, 1333]
    title: { cs: 'Zastavení a popojetí ve stanici', en: 'Stopping and drawing forward in a station' }
    text:
      cs: |-
        Za vjezdu strojvedoucí sleduje návěsti ze stanovišť, zastaví na určeném místě a odpovídá za volný přední námezník. TTP určí, kde doprovod hlásí, že vlak vjel celý a uvolnil zadní. Popojet nebo couvnout smí stojící vlak jen se souhlasem výpravčího; četa a cestující se na to upozorní.
      en: |-
        On entering, the driver watches for signals from the posts, stops at the set place and answers for the front fouling point being clear. The line tables say where the crew reports the train whole and the rear one clear. A standing train may draw forward or set back only with the dispatcher's consent, and the crew and passengers are warned.
    keywords:
      cs: ['přední námezník', 'couvnutí', 'popotažení', 'popojetí u nástupiště']
      en: ['front fouling point', 'setting back', 'moving up']

  - id: telling-the-dispatcher-at-a-stop
    articles: [1334, 1335]
    title: { cs: 'Hlášení za pobytu a závada na voze', en: 'Reports during a stop, and a defective wagon' }
    text:
      cs: |-
        Doprovod a výpravčí si navzájem řeknou vše, co může ovlivnit další jízdu, hlavně delší pobyt zde nebo v příští stanici. Vůz s hlášenou závadou prohlédne vozmistr, a kde není, vedoucí strojvedoucí. Ponechá-li jej strojvedoucí ve vlaku, prohlédne se znovu v nejbližší stanici s vozmistrem.
      en: |-
        The crew and the dispatcher tell each other whatever may affect the onward run, above all a longer stop here or at the next station. A wagon reported defective is seen by the examiner, or where there is none by the leading driver. If the driver leaves it in the train, it is seen again at the next station with an examiner.
    keywords:
      {
        cs: ['prodloužení pobytu', 'prohlídka vozu strojvedoucím'],
        en: ['longer stop', 'driver examines a wagon'],
      }
