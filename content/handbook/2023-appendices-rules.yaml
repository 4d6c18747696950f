kind: handbook
version: 1
id: appendices-rules
title: { cs: 'Přílohy: provozní pravidla', en: 'Appendices: operating rules' }

cards:
  - id: where-hauled-engines-go
    appendix: 23
    title: { cs: 'Kam se řadí dopravovaná hnací vozidla', en: 'Where hauled traction units go' }
    text:
      cs: |-
        Ve vlaku osobní dopravy smí být jedna nečinná lokomotiva, hned za vlakovou. V nákladním jich tam smí být libovolně; uvnitř jedou ve skupinách do 260 t, oddělených aspoň osmi nápravami a ne v poslední třetině taženého vlaku, a jedna smí být na konci. Nečinný motorový či elektrický vůz smí v nákladním vlaku být jeden, na konci, při nejvýše 100 nápravách a 500 m a bez postrku; pohotový tam nesmí.
      en: |-
        A passenger train may have one dead locomotive, right behind the train engine. A goods train may have any number there; inside it they go in groups of up to 260 t, at least eight axles apart and not in the last third of a hauled train, and one may be at the tail. A goods train may have one dead railcar, at the tail, with at most 100 axles and 500 m and no banker; a stand-by railcar is not allowed.
    keywords:
      {
        cs: ['nečinná lokomotiva', '260 t', 'motorový vůz v nákladním vlaku'],
        en: ['dead locomotive', 'railcar in a goods train'],
      }

  - id: vehicles-stabled-over-a-week
    appendix: 25
    title: { cs: 'Vozidla odstavená déle než 7 dnů', en: 'Vehicles stabled for over 7 days' }
    text:
      cs: |-
        Pokládají se za nešuntující, a proto se odstavují přednostně mimo kolejové obvody. Jinak se to výpravčímu oznámí 72 hodin před koncem lhůty, obvody se nejpozději sedmý den vypnou a vozidla bez odvratu či výkolejky se zajistí uzamykatelnými podložkami. Po sedmi dnech se vždy postupuje jako při poruše obvodů, a to až do zápisu o jejich zapnutí.
      en: |-
        They count as undetectable, so they are stabled away from track circuits where possible. Otherwise the dispatcher is told 72 hours before the week is up, the circuits are switched off by the seventh day, and vehicles with no trap or derailer get lockable chocks. After seven days, staff always work as for failed circuits, until they are recorded as switched on again.
    keywords:
      {
        cs: ['nešuntující vozidla', 'kolejové obvody', '72 hodin'],
        en: ['rusty wheels', 'non-shunting vehicles', 'track circuits'],
      }

  - id: running-long-stabled-vehicles
    appendix: 25
    title: { cs: 'Jízda nešuntujících vozidel', en: 'Running long-stabled vehicles' }
    text:
      cs: |-
        Schopnost se obnoví dvojím zastavením z rychlosti nad 20 km/h snížením tlaku aspoň o 0,5 bar: jednou na trati, podruhé v sousední stanici, nikdy s cestujícími. Výchozí stanice dá strojvedoucímu písemný rozkaz a zpraví souseda i obsluhu zařízení. Výhybky se zajišťují, PZS zavírají ručně a volnost cesty pro další vlak se zjišťuje pohledem. Je-li takové vozidlo poslední, čeká se i na automatickém bloku na telefonickou odhlášku.
      en: |-
        Detection is restored by two stops from over 20 km/h with a pressure drop of at least 0.5 bar: one on the line, one at the next station, never with passengers. The starting station gives the driver a written order, and tells the neighbour and those who work the equipment. Points are secured, crossing lights closed by hand, and the next train's route is checked by eye. If such a vehicle is last, a telephone clearance is awaited even on automatic block.
    keywords: { cs: ['obnovení šuntu', 'dvě zastavení', '0,5 bar'], en: ['restoring detection', 'two stops'] }

  - id: recording-speed-restrictions
    appendix: 26
    title: { cs: 'Evidence pomalých jízd', en: 'Recording speed restrictions' }
    text:
      cs: |-
        Pomalé jízdy, pracovní místa a nepředpokládané napěťové výluky zavádí a ruší SDC zprávou s časem, místem, kilometry, rychlostí a důvodem a měsíčně posílá přehled. Za evidenci ve stanici odpovídá přednosta. Obsahuje úsek, kolej, kilometry, rychlost, začátek a konec a čísla zpráv.
      en: |-
        The SDC imposes and lifts speed restrictions, work sites and unplanned power closures by a message with the time, place, kilometres, speed and reason, and sends a monthly summary. The stationmaster answers for the station's record. It holds the stretch, track, kilometres, speed, start and end, and the messages' numbers.
    keywords: { cs: ['pracovní místa', 'napěťová výluka'], en: ['work sites', 'power closure'] }

  - id: timetable-changeover
    appendix: 27
    title: { cs: 'Přechod na nový jízdní řád', en: 'The timetable changeover' }
    text:
      cs: |-
        Od 23.00 do 1.00 se každý vlak v hlášeních označuje jako „starý“ nebo „nový“ a v zápisech „s“, „n“ nebo „s/n“. Od 23.40 do 0.20 se z jiných důvodů nepřečíslovává. Přechod je zpravidla ve stanici, kam vlak dojede do 23.59. Projíždějící vlak musí mít písemný rozkaz, jinak se zastaví. Pomůcky kromě TTP pozbývají platnosti. Výluky kromě nepřetržitých, které nelze přerušit, končí ve čtvrtek předtím v 18.00 a nové začínají nejdříve v úterý potom.
      en: |-
        From 23.00 to 1.00 each train is called „starý“ (old) or „nový“ (new) in messages, and marked "s", "n" or "s/n" in records. From 23.40 to 0.20 trains are not renumbered for other reasons. A train usually changes over at the station that it reaches by 23.59. One that passes needs a written order, or else it is stopped. The documents lapse, except the line tables. Closures, except continuous ones that cannot be interrupted, end at 18.00 on the Thursday before, and new ones begin no sooner than the Tuesday after.
    keywords:
      {
        cs: ['starý a nový vlak', 'přechodová noc', 'změna grafikonu'],
        en: ['old and new train', 'changeover night'],
      }

  - id: changing-the-clocks
    appendix: 27
    title: { cs: 'Změna času', en: 'Changing the clocks' }
    text:
      cs: |-
        Při návratu z 3.00 na 2.00 čekají vlaky osobní dopravy s odjezdem od 2.00 na středoevropský čas; vlaky bez cestujících smějí jet s náskokem. Při posunu z 2.00 na 3.00 se vlaky zpozdí až o hodinu a ty z vynechané hodiny se vypravují od 3.00 podle důležitosti.
      en: |-
        When the clocks go back from 3.00 to 2.00, passenger trains due out from 2.00 wait for standard time; others may run early. When they go forward from 2.00 to 3.00, trains are up to an hour late, and those of the lost hour leave from 3.00 in order of importance.
    keywords: { cs: ['letní čas', 'zimní čas'], en: ['summer time', 'daylight saving'] }

  - id: changed-formation-and-staff-stops
    appendix: 28
    title: { cs: 'Změna řazení a zastavení pro zaměstnance', en: 'A changed formation, and stops for staff' }
    text:
      cs: |-
        Změnu řazení nebo vyřazení vozu ohlásí stanice přes dispečera stanicím na trase a ty informují cestující. Dopravu zaměstnanců na odlehlá stanoviště povoluje ředitel OPŘ. Vlak k tomu dostane pokaždé písemný rozkaz a nastupuje se prvními dveřmi ze zvýšeného nástupiště.
      en: |-
        A station reports a changed formation or a detached coach, through the controller, to the stations on the way, which inform the passengers. The OPŘ director allows staff to be carried to remote posts. The train gets a written order each time, and they use the first door at a raised platform.
    keywords:
      { cs: ['informování cestujících', 'doprava do služby'], en: ['informing passengers', 'staff travel'] }

  - id: contents-of-the-line-tables
    appendix: 29
    title: { cs: 'Obsah Tabulek traťových poměrů', en: 'What the line tables contain' }
    text:
      cs: |-
        TTP uvádějí polohu dopraven, návěstidel a přejezdů, přechodnost, zabezpečení, rychlosti, dovolenou délku vlaku, sklony, podmínky posunu, úseky se zákazem PMD za vlakem a úseky s postrkem. Příloha také určuje nejmenší obsah smluv o styku drah a o provozování dopravy. Přípojový provozní řád popisuje vlečku a povinnosti na ní.
      en: |-
        The line tables give the places of posts, signals and crossings, route availability, signalling, speeds, the permitted train length, gradients, shunting conditions, where a PMD may not follow a train, and where banking is allowed. The appendix also sets the least content of junction and operating agreements. A siding's operating rules describe it and the duties there.
    keywords:
      {
        cs: ['TTP', 'přípojový provozní řád', 'smlouva o styku drah'],
        en: ['TTP', 'siding rules', 'junction agreement'],
      }
