kind: rules
version: 1

cards:
  - id: signal-before-route-reported
    articles: [468, 455]
    title:
      cs: 'Návěstidlo až po hlášení'
      en: 'The signal waits for the reports'
    text:
      cs: 'Ve stanici s výhybkáři nařídí výpravčí přípravu cesty číslem vlaku a koleje. Jízdu dovolí, až když všichni zúčastnění ohlásí, že je postavena a volná.'
      en: 'In a station with switchmen, the dispatcher orders a route by train and track. He permits the movement only when everyone concerned has reported it set and clear.'
    breach:
      severity: danger
      done:
        cs: 'Návěstidlo dovolilo jízdu dříve, než byla cesta ohlášena.'
        en: 'The signal was cleared before the route had been reported.'
      required:
        cs: 'Nařídit přípravu cesty a vyčkat všech hlášení.'
        en: 'Order the route and wait for every report.'

  - id: entry-before-exit-signal
    articles: [469]
    title:
      cs: 'U průjezdu nejdřív odjezd'
      en: 'For a pass, the exit signal first'
    text:
      cs: 'Nezávislé vjezdové návěstidlo neříká, co ukazuje odjezdové. Projíždějícímu vlaku se proto staví nejprve odjezdové a teprve potom vjezdové.'
      en: 'An independent entry signal does not tell what the exit signal shows. For a passing train the exit signal is therefore cleared first, and only then the entry signal.'
    breach:
      severity: error
      done:
        cs: 'Projíždějícímu vlaku byl dovolen vjezd dříve než odjezd.'
        en: "A passing train's entry signal was cleared before its exit signal."
      required:
        cs: 'Postavit nejprve odjezdové návěstidlo.'
        en: 'Clear the exit signal first.'

  - id: route-order-not-repeated
    articles: [468, 470, 471]
    title:
      cs: 'Opakování příkazu'
      en: 'Repeating the order'
    text:
      cs: 'Příkaz k přípravě cesty zopakuje u vjezdu první a u odjezdu poslední stanoviště na cestě vlaku. Ostatní potvrdí, že rozuměla. S ničím jiným se příkaz nespojuje.'
      en: "The order to prepare a route is repeated by the first box on the train's way for an entry, and by the last for an exit. The others confirm that they understood. The order is joined to nothing else."
    breach:
      severity: error
      area: wording
      done:
        cs: 'Příkaz nebyl zopakován nebo potvrzen.'
        en: 'The order was not repeated or confirmed.'
      required:
        cs: 'Odpovědět na něj dříve, než začne příprava.'
        en: 'Answer it before starting on the route.'

  - id: route-order-before-answers
    articles: [471]
    title:
      cs: 'Jeden příkaz po druhém'
      en: 'One order at a time'
    text:
      cs: 'Po příkazu k přípravě cesty výpravčí vyčká, až se ozvou všechna zúčastněná stanoviště. Teprve potom přejde k dalšímu vlaku.'
      en: 'After ordering a route, the dispatcher waits until every box concerned has answered. Only then does he go on to another train.'
    breach:
      severity: error
      done:
        cs: 'Příkaz pro další vlak zazněl dříve, než všichni potvrdili ten předchozí.'
        en: 'The order for another train came before everyone had confirmed the previous one.'
      required:
        cs: 'Vyčkat opakování a potvrzení, nebo příkaz zopakovat.'
        en: 'Wait for the repetition and the confirmation, or give the order again.'

  - id: route-supplement-missing
    articles: [470, 478, 534]
    title:
      cs: 'Doplnění příkazu a hlášení'
      en: 'Supplements to the order and the report'
    text:
      cs: 'Příkaz se podle potřeby doplní o sousední stanici nebo variantu cesty, u kusé koleje vždy o slova „mimořádně na kusou“. Čím byl doplněn příkaz, tím se doplní i hlášení.'
      en: 'Where needed, the order adds the neighbouring station or the variant of the route; for a dead-end track it always adds “mimořádně na kusou”. Whatever the order adds, the report repeats.'
    breach:
      severity: remark
      area: wording
      done:
        cs: 'V příkazu nebo hlášení chybělo předepsané doplnění.'
        en: 'The order or the report lacked a supplement that it had to have.'
      required:
        cs: 'Uvést je, aby cesta byla určena jednoznačně.'
        en: 'Give it, so that only one route can be meant.'

  - id: route-not-reported
    articles: [467, 475]
    title:
      cs: 'Hlášení o přípravě cesty'
      en: 'Reporting the route'
    text:
      cs: 'Výhybkář odpovídá za přípravu cesty ve svém obvodu i za hlášení o ní. Řekne stanoviště, vlak, kolej, „postaveno a volno“ a příjmení; kdo pro tuto cestu výhybky neobsluhuje, jen „volno“.'
      en: 'A switchman answers for preparing the route in his area and for reporting it. He gives his box, the train, the track, “postaveno a volno” and his surname; one who works no points for this route says only “volno”.'
    breach:
      severity: remark
      done:
        cs: 'Příprava cesty nebyla ohlášena.'
        en: 'The route was not reported.'
      required:
        cs: 'Cestu připravit a ohlásit, nebo říci, co tomu brání.'
        en: 'Prepare and report it, or say what is in the way.'

  - id: route-report-incomplete
    articles: [474, 475, 536]
    title:
      cs: 'Postaveno a volno'
      en: 'Set and clear'
    text:
      cs: 'Kdo staví výhybky, hlásí obojí: „postaveno a volno“. Samotné „postaveno“ patří jen k vjezdu na kolej, která je v jeho obvodu zčásti obsazena; stanoviště za vozidly pak hlásí „… kolej obsazená“.'
      en: 'Whoever sets points reports both: “postaveno a volno”. “Postaveno” alone belongs only to an entry onto a track that is partly occupied in his area; the box beyond the vehicles then reports “… kolej obsazená”.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Hlášení neříkalo vše, co má, a proto neplatí.'
        en: 'The report did not say all that it has to, so it does not count.'
      required:
        cs: 'Ohlásit cestu v úplném znění.'
        en: 'Report the route in full.'

  - id: shunting-not-stopped
    articles: [469]
    title:
      cs: 'Zastavení rušícího posunu'
      en: 'Conflicting shunting stops first'
    text:
      cs: 'Prvním krokem přípravy cesty je zastavit posun, který by do ní mohl zasáhnout.'
      en: 'The first step in preparing a route is to stop any shunting that could get in its way.'
    breach:
      severity: danger
      done:
        cs: 'Cesta byla ohlášena, ačkoli se v ní ještě posunovalo.'
        en: 'The route was reported while shunting was still going on in it.'
      required:
        cs: 'Zastavit posun a vyčkat, až zhlaví uvolní.'
        en: 'Stop the shunting and wait until it has left the throat.'

  - id: route-reported-without-looking
    articles: [456, 457, 469]
    title:
      cs: 'Volnost se zjišťuje pohledem'
      en: 'A route is found clear by looking'
    text:
      cs: 'Kde volnost nehlídá zařízení, zjistí ji každý pohledem na svůj obvod, a to pro každou cestu znovu.'
      en: 'Where no equipment detects vehicles, each person finds the route clear by looking along their own area, anew for every route.'
    breach:
      severity: danger
      done:
        cs: 'Cesta byla ohlášena bez zjištění volnosti pohledem.'
        en: 'The route was reported without having been seen to be clear.'
      required:
        cs: 'Po příkazu se pohledem přesvědčit a teprve pak hlásit.'
        en: 'Look after the order, and only then report.'

  - id: occupied-route-reported-clear
    articles: [469, 536]
    title:
      cs: 'Obsazená kolej není volná'
      en: 'An occupied track is not clear'
    text:
      cs: 'Stojí-li v cestě jiná vozidla než vlastní vlak, hlásí výhybkář, že je kolej obsazená.'
      en: "If vehicles other than the train's own stand in the route, the switchman reports that the track is occupied."
    breach:
      severity: danger
      done:
        cs: 'Jako volná byla ohlášena cesta, ve které stála vozidla.'
        en: 'A route with vehicles in it was reported clear.'
      required:
        cs: 'Ohlásit „… kolej obsazená“.'
        en: 'Report “… kolej obsazená”.'

  - id: route-reported-points-wrong
    articles: [463, 469]
    title:
      cs: 'Výhybky ve správné poloze'
      en: 'The points lie right'
    text:
      cs: 'Před hlášením musí všechny výhybky v cestě i odvratné ležet pro nařízenou kolej. Nezávislé návěstidlo chybu neodhalí.'
      en: 'Before the report, all points in the route and those that protect it must lie for the ordered track. An independent signal does not show up a mistake.'
    breach:
      severity: danger
      done:
        cs: 'Cesta byla ohlášena s výhybkou v nesprávné poloze.'
        en: 'The route was reported with points lying wrong.'
      required:
        cs: 'Přestavit výhybky a přezkoušet je.'
        en: 'Throw the points and check them.'

  - id: route-reported-unlocked
    articles: [464, 465, 469]
    title:
      cs: 'Výhybky zajištěné'
      en: 'The points are secured'
    text:
      cs: 'Ruční výhybky pojížděné proti hrotu a odvratné se uzamykají. Po hrotu stačí, jsou-li střeženy.'
      en: 'Hand points that are run over in the facing direction are locked, and so are those that protect the route. Trailing points need only be guarded.'
    breach:
      severity: error
      done:
        cs: 'Cesta byla ohlášena s neuzamčenou výhybkou.'
        en: 'The route was reported with points unlocked.'
      required:
        cs: 'Výhybku před hlášením uzamknout.'
        en: 'Lock the points before reporting.'

  - id: route-released-early
    articles: [466, 481]
    title:
      cs: 'Ohlášená cesta se nemění'
      en: 'A reported route stays as it is'
    text:
      cs: 'Výhybky ohlášené cesty se smějí odemknout, až když je návěstidlo na Stůj a vlak je uvolnil nebo zastavil, anebo když výpravčí cestu odvolá.'
      en: 'The points of a reported route may be unlocked only when the signal is at stop and the train has cleared them or stopped, or when the dispatcher recalls the route.'
    breach:
      severity: danger
      done:
        cs: 'S výhybkou ohlášené cesty se manipulovalo předčasně.'
        en: 'Points of a reported route were worked too soon.'
      required:
        cs: 'Nechat je zajištěné až do zrušení cesty.'
        en: 'Leave them secured until the route is finished with.'

  - id: track-changed-under-signal
    articles: [522, 482]
    title:
      cs: 'Změna vjezdové koleje'
      en: 'Changing the track'
    text:
      cs: 'Výpravčí smí kolej změnit. Dovoluje-li už návěstidlo jízdu, přestaví je nejprve na Stůj a teprve pak cestu odvolá a nařídí novou.'
      en: "A dispatcher may change a train's track. If the signal is already clear, he first puts it to stop, and only then recalls the route and orders a new one."
    breach:
      severity: danger
      done:
        cs: 'Cesta byla odvolána nebo změněna při návěsti dovolující jízdu.'
        en: 'The route was recalled or changed while its signal was clear.'
      required:
        cs: 'Nejprve přestavit návěstidlo na Stůj.'
        en: 'Put the signal to stop first.'
