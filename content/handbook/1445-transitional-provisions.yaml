kind: handbook
version: 1
id: transitional-provisions
title: { cs: 'Přechodná a závěrečná ustanovení', en: 'Transitional and final provisions' }

cards:
  - id: vehicle-not-detected
    articles: [1445, 1448]
    title: { cs: 'Vozidlo, které neovlivňuje kolejové obvody', en: 'A vehicle that track circuits may miss' }
    text:
      cs: |-
        Strojvedoucí nebo zařaditel na to výpravčího upozorní před každou jízdou i posunem. Ve vlaku musí být za takovým vozidlem aspoň jedno spolehlivé. Před posunem výpravčí řekne, které koleje mají obvody či počítače náprav. Pro PMD jen z takových vozidel zajistí uzavření PZS, nebo dá písemný rozkaz, že nebudou účinkovat. Platí to i pro nespolehlivá hnací vozidla.
      en: |-
        Its driver or keeper warns the dispatcher before every run or shunt. In a train, at least one reliably detected vehicle must follow it. Before shunting, the dispatcher says which tracks have circuits or axle counters. For a PMD of such vehicles only, he has the crossing lights closed, or gives a written order that they will not work. The same holds for unreliable traction units.
    keywords:
      {
        cs: ['nešuntuje', 'počítače náprav', 'SHV', 'PZS'],
        en: ['unreliable detection', 'axle counters', 'track machine'],
      }

  - id: undetected-vehicle-in-a-station
    articles: [1446]
    title: { cs: 'Nespolehlivé vozidlo ve stanici', en: 'An unreliably detected vehicle in a station' }
    text:
      cs: |-
        Výpravčí včas zpraví obsluhu zabezpečovacího zařízení i přední stanici. Hlídá se, zda indikace odpovídají skutečnosti a závěr se neuvolnil předčasně. PZS se zavírá ručně. Výhybky, na které není vidět, se přestaví až po ověření, že jsou volné. Na koleji s obvody nebo počítači náprav se takové vozidlo odstavit nesmí.
      en: |-
        The dispatcher tells those who work the interlocking, and the station ahead, in good time. They watch that the indications are true and that no locking is released early. Crossing lights are closed by hand. Points out of sight are thrown only once they are known to be clear. Such a vehicle may not be stabled on a track with circuits or axle counters.
    keywords: { cs: ['přestavení výhybek', 'zákaz odstavení'], en: ['throwing points', 'no stabling'] }

  - id: undetected-vehicle-running-alone
    articles: [1447]
    title:
      {
        cs: 'Nespolehlivé vozidlo jede samo jako vlak',
        en: 'An unreliably detected vehicle runs alone as a train',
      }
    text:
      cs: |-
        Nelze-li za ně nic přivěsit, zpraví výpravčí nejpozději s předvídaným odjezdem strážníky, závoráře a souseda. PZS se zavírají ručně, jinak dostane vlak rozkaz o jejich neúčinkování. Na automatickém bloku či hradle smí jet další vlak nebo se změnit souhlas až po telefonické odhlášce.
      en: |-
        If nothing can be coupled behind it, the dispatcher tells the block and crossing keepers and his neighbour no later than with the expected departure. Crossing lights are closed by hand, or else the train gets an order that they will not work. With automatic block or an automatic block post, another train may follow, or the consent change, only after a telephone clearance.
    keywords: { cs: ['telefonická odhláška na autobloku'], en: ['telephone clearance on automatic block'] }

  - id: station-without-exit-signals
    articles: [1451]
    title: { cs: 'Stanice bez odjezdových návěstidel', en: 'A station without exit signals' }
    text:
      cs: |-
        Všechny vlaky v ní pravidelně zastavují, kromě doby výluky služby. Je-li výluka jen v některé dny, vlak v ty dny projede, nestaví-li pro cestující.
      en: |-
        All trains are booked to stop there, except while it is closed. If it is closed only on some days, a train passes on those days unless it stops for passengers.
    keywords: { cs: ['průjezd', 'výluka služby'], en: ['passing', 'closed station'] }

  - id: timetable-marks-for-entry-speed
    articles: [1455, 1456, 1457]
    title: { cs: 'Značky pro vjezdovou rychlost', en: 'Timetable marks for the entry speed' }
    text:
      cs: |-
        Značka „3>“ v jízdním řádu znamená 30 km/h tam, kde návěstidlo ukazuje 40 km/h; umí-li návěstit 30, platí jen pro přivolávací návěst. Šipka označuje mechanické návěstidlo bez zrcadlíka: vidí-li strojvedoucí jen noční návěst a předvěst neukazovala Volno, vjíždí nejvýše 40 km/h, s oběma značkami 30 km/h. Přednosta značky ověří při každé změně jízdního řádu.
      en: |-
        The mark "3>" in the timetable means 30 km/h where the signal shows 40 km/h; if the signal can show 30, it applies only to the call-on signal. An arrow marks a semaphore with no reflector: a driver who sees only its night aspect, and had no Clear at the distant, enters at 40 km/h at most, or with both marks at 30 km/h. The stationmaster checks the marks at each timetable change.
    keywords:
      {
        cs: ['značka 3>', 'zrcadlíko', '30 km/h', 'mechanické návěstidlo'],
        en: ['mark', 'semaphore at night'],
      }

  - id: exemptions-from-d2
    articles: [1462]
    title: { cs: 'Výjimky z předpisu', en: 'Exemptions from the regulation' }
    text:
      cs: |-
        O výjimky z D2 se žádá a rozhoduje podle předpisu ČD M1.
      en: |-
        Exemptions from D2 are applied for and granted under regulation ČD M1.
