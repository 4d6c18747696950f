kind: handbook
version: 1
id: double-track-and-block-failures
title:
  {
    cs: 'Více kolejí a přechod na telefonické dorozumívání',
    en: 'Multiple track and changing to telephone working',
  }
cards:
  - id: agreeing-the-other-line
    articles: [347, 348, 349, 350, 352]
    title: { cs: 'Jízda po jiné koleji', en: 'Using the other line' }
    text:
      cs: |-
        Jízdu proti správnému směru či po nesprávné koleji výpravčí dohodnou (bez spojení dohodu nahradí povolenka) a oznámí dispečerovi. Vlakům s cestujícími se pokud možno nechá správná kolej. O pomalých jízdách při nepředpokládané jízdě zpraví stanice přechodu na nesprávnou kolej. Závorářům se hlásí číslo koleje. Koleje se píší zlomkem: při vjezdu traťová/staniční, při odjezdu opačně.
      en: |-
        Dispatchers agree any run against the right direction or on the wrong line (without contact, the permit stands for agreement) and tell the controller. Passenger trains keep the right line if possible. For an unplanned wrong-line run, the station where it begins advises speed restrictions. Crossing keepers are told the track. Tracks are written as a fraction: line/station on arrival, the reverse on departure.
    keywords:
      cs: ['proti správnému směru', 'zlomek', 'sjednání jízdy po nesprávné koleji', 'správná kolej']
      en: ['wrong line', 'fraction', 'agreeing a wrong-line run']
  - id: halts-and-the-other-line
    articles: [353, 354, 355, 356, 357]
    title: { cs: 'Zastávky a sousední kolej', en: 'Halts and the adjacent line' }
    text:
      cs: |-
        Zastavuje-li vlak s cestujícími na opačné koleji v zastávce bez podchodu či lávky, po sousední nic nejede. Cestující se upozorní na jiné nástupiště, jinak doprovod dostane rozkaz umožnit jim nástup. Vlak na opačné koleji opakuje Pozor až po přejezd v zastávce, kde staví vlak s cestujícími. Zastavující vlaky nesmějí na vnitřní koleje, není-li nástup zabezpečen. Uvázne-li vlak z neznámé příčiny, první vlak po sousední koleji dostane rozkaz jet podle rozhledu a zjistit stav.
        Zákaz jízdy po sousední koleji platí i pro vlak uvázlý na správné koleji, nelze-li zajistit, že svou jízdou cestující neohrozí.
      en: |-
        If a passenger train on the opposite line calls at a halt with no subway or footbridge, nothing runs on the adjacent line. Passengers are warned of the other platform, or the crew gets an order to let them board. A train on the opposite line whistles repeatedly up to the crossing at a halt where a passenger train is calling. Stopping trains keep off inner tracks unless boarding is made safe. If a train stalls for no known reason, the first on the adjacent line is ordered to run on sight and investigate.
        The ban on adjacent running also applies with a train stalled on the right line, unless it is ensured that its moving cannot endanger passengers.
    keywords: { cs: ['cestující', 'uváznutí'], en: ['passengers', 'stalled train'] }
  - id: against-the-right-direction
    articles: [359, 360, 361, 362]
    title: { cs: 'Jízda proti správnému směru', en: 'Running against the right direction' }
    text:
      cs: |-
        Je to jízda po koleji s obousměrným zařízením opačně, než určují TTP. Zabezpečuje ji toto zařízení a platí návěstidla pojížděné koleje. Povolené úseky uvádí Dodatek a jízdní řád. Cesta se zabezpečí běžně a odjezd dovolí odjezdové návěstidlo; je-li za krajní výhybkou společné, původní platí jako cestové.
      en: |-
        This is running on a track with two-way equipment opposite to the direction in the line tables. That equipment secures it and the track's own signals apply. The supplement and timetable show where it is allowed. The route is secured as usual and the exit signal allows departure; if a common one stands beyond the last points, the original acts as a route signal.
    keywords: { cs: ['obousměrné zařízení', 'banalizace'], en: ['bidirectional', 'reversible line'] }
  - id: two-way-line-particulars
    articles: [363, 364, 365]
    title:
      { cs: 'Zápis a odjezd proti správnému směru', en: 'Records and departure against the right direction' }
    text:
      cs: |-
        Číslo vlaku se v deníku zeleně nerámuje, dispečer však jízdu vede jako po nesprávné koleji. O souběžné jízdě se rozkaz nedává. Nelze-li obsloužit odjezdové návěstidlo, užije se ruční přivolávací návěst, rozkaz V nebo Z, část 1.
      en: |-
        The number is not framed green in the register, though the controller plots it as a wrong-line run. Parallel running needs no order. If the exit signal cannot be worked, use a hand call-on, order V or order Z, part 1.
    keywords: { cs: ['souběžná jízda', 'zelený rámeček'], en: ['parallel running', 'green frame'] }
  - id: consent-failure-on-double-track
    articles: [368, 369, 370, 371, 372]
    title: { cs: 'Porucha souhlasu na více kolejích', en: 'Consent failure on multiple track' }
    text:
      cs: |-
        Selže-li souhlas více kolejí, jezdí se po nich jednosměrně, přednostně podle přijatých souhlasů; bez souhlasu jen po správné koleji s telefonickým dorozumíváním, bez spojení podle rozhledu. Stanice se souhlasem po přijetí protivlaku vyvěsí štítek.
        Zhasne-li světlo souhlasu, zjistí se stav u souseda, jinak zkouškou odjezdového návěstidla (nikdy při výluce koleje): nedovolí-li jízdu, jde o poruchu. Zařízení odlišné od Z1 má Doplňující ustanovení.
        Štítek se sejme, až soused přijme vlak opačného směru, nebo po odstranění poruchy.
      en: |-
        If consent fails on several tracks, work them one way, preferably as the consents stand; without consent use only the right line with telephone working, and without contact run on sight. A station holding consent hangs a label on accepting an opposing train.
        If the consent lamp goes dark, ask the neighbour, or else try the exit signal (never during a track closure): if it will not clear, consent has failed. Equipment differing from Z1 needs supplementary rules.
        The label comes off when the neighbour accepts a train the other way, or the fault is repaired.
    keywords:
      cs: ['zhaslé světlo', 'štítek', 'zhasla kontrolka traťového souhlasu', 'dvoukolejná trať']
      en: ['dark lamp', 'label', 'consent indication failed']
  - id: securing-wrong-line-runs
    articles: [392, 393]
    title: { cs: 'Nesprávná kolej', en: 'The wrong line' }
    text:
      cs: |-
        Jde o jízdu směrem, pro který kolej nemá zařízení. Vlaky obou směrů se nabízejí; následné kryje na nesprávné koleji telefonická odhláška, na správné zařízení (u automatického začíná nabídka „Vlak 65 070 uvolnil první traťový oddíl.“). Jezdí se v mezistaničním oddílu. Traťové oddíly vyžadují zpravené strážníky a buď výluku správné koleje (na autobloku i upravená návěstidla), nebo vyloučení souběžných jízd: volnou správnou kolej výpravčí přednostního směru po dohodě ohlásí jako neprovozovanou, což se zapíše červeně.
        Hlásí se sousedovi, stanovištím i výhybkářům: „Druhá traťová kolej mezi stanicemi Povrly - Děčín od 10,05 nebude provozována. Zusková.“ Nic na ni nesmí až do hlášení „Druhá traťová kolej mezi stanicemi Povrly - Děčín od 12,50 zprovozněna. Zusková.“
      en: |-
        This is running in the direction a track is not equipped for. Trains are offered both ways; following ones are protected by telephone clearance on the wrong line and equipment on the right (if automatic, the offer begins „Vlak 65 070 uvolnil první traťový oddíl.“). The line is one section. Block sections need informed keepers and either the right line closed (on automatic block, with adapted signals) or parallel runs ruled out: by agreement the leading dispatcher declares the free right line out of use, recorded in red.
        The neighbour, posts and switchmen are told: „Druhá traťová kolej mezi stanicemi Povrly - Děčín od 10,05 nebude provozována. Zusková.“ Nothing may use it until „Druhá traťová kolej mezi stanicemi Povrly - Děčín od 12,50 zprovozněna. Zusková.“
    keywords:
      { cs: ['jednosměrné zařízení', 'neprovozovaná kolej'], en: ['one-way equipment', 'track out of use'] }
  - id: wrong-line-signals
    articles: [394]
    title: { cs: 'Návěstidla na nesprávné koleji', en: 'Signals on the wrong line' }
    text:
      cs: |-
        Odjezdová se obsluhují, jinak platí ruční přivolávací návěst či rozkaz. Oddílová správné koleje platí jen při jízdě v traťových oddílech. Vlastní vjezdové návěstidlo platí; není-li, platí návěstidlo správné koleje jen při její výluce nebo vyloučení souběžných jízd. Jinak se vjíždí na ruční přivolávací návěst či písemný rozkaz.
      en: |-
        Exit signals are worked, failing which a hand call-on or order is used. The right line's block signals apply only when running in block sections. The wrong line's own entry signal applies; if there is none, the right line's does only when that line is closed or parallel runs are ruled out. Otherwise entry is by hand call-on or written order.
    keywords: { cs: ['vjezd', 'RPN'], en: ['entry', 'hand call-on'] }
  - id: wrong-line-orders
    articles: [395, 396, 397, 398]
    title: { cs: 'Zpravení o nesprávné koleji', en: 'Wrong-line orders' }
    text:
      cs: |-
        Rozkaz (na autobloku Z, část 3) dá stanice přechodu, u předpokládaných jízd dispoziční či bližší výchozí. Uvede úsek, mezistaniční oddíl či platnost oddílových návěstidel, způsob vjezdu a místní pokyny; vzory má ZDD či výlukový rozkaz. Výpravčí zpravení ověří před odjezdem. Bez vlastního vjezdového návěstidla vlak zastaví nejdál u návěstidla správné koleje, není-li vjezd dovolen. Nezastižená stanoviště vyrozumí na rozkaz první vlak. Doprovod uvázlého vlaku s jízdou po nesprávné koleji vždy počítá.
      en: |-
        The order (Z, part 3 on automatic block) comes from the station where the train crosses over, or for planned runs the dispatching or nearer originating station. It gives the stretch, one-section running or valid block signals, the means of entry and local instructions; models are in the local rules or closure order. The dispatcher verifies this before departure. With no entry signal of its own, the train stops level with the right line's unless admitted. The first train is ordered to tell unreachable posts. A stalled train's crew always expects wrong-line traffic.
    keywords:
      cs: ['Z část 3', 'vzory rozkazů', 'rozkaz pro jízdu po nesprávné koleji']
      en: ['Z part 3', 'model orders', 'written order for wrong-line running']
  - id: changing-to-telephone-working
    articles: [401, 402]
    title: { cs: 'Přechod na telefonické dorozumívání', en: 'Changing to telephone working' }
    text:
      cs: |-
        Výpravčí se dohodnou, zjistí vlaky na trati a určí první vlak. Výpravčí přednostního směru (kde je uložena povolenka) ohlásí hradlářům, od kterého vlaku, při volné trati od kdy, a na které koleji platí jen telefonické odhlášky. Při poruše se nejprve telefonicky odhlásí poslední vlak (ne po výluce či PMD). Nelze-li zpravit všechny hradláře, jezdí se v mezistaničním oddílu. Jednotlivě nařízená odhláška přechodem není; zapíše se s důvodem.
      en: |-
        The dispatchers agree, establish what is on the line and name the first train. The leading dispatcher (where the permit is kept) tells keepers from which train, or on a free line from when, and on which track only telephone clearances count. After a failure the last train is first cleared by phone (not after a closure or PMD). If any keeper cannot be told, the line is one section. A single ordered clearance is no changeover; record it with its reason.
    keywords:
      cs: ['přednostní směr', 'první vlak', 'zavedení telefonického dorozumívání', 'kdo zavádí']
      en: ['leading station', 'first train', 'introducing telephone working']
  - id: when-telephone-working-is-required
    articles: [403, 404]
    title: { cs: 'Důvody a konec telefonického dorozumívání', en: 'Starting and ending telephone working' }
    text:
      cs: |-
        Zavádí se:
        - při poruše traťového zařízení a podle Z1,
        - proti souhlasu, bez souhlasu a po nesprávné koleji,
        - nemá-li vracející se postrk klíč nebo odjíždí-li jeho vlak na přivolávací návěst či kolem neobsluhovaného návěstidla,
        - nelze-li na poloautomatickém bloku pro danou cestu návěstidlo použít.
        Končí dohodou; po poruše, údržbě či zapnutí až po zápisu nebo hlášení udržujícího zaměstnance.
      en: |-
        It is required:
        - on block failure and as Z1 says,
        - against consent, without consent and on the wrong line,
        - if a returning banker has no key, or its train leaves on a call-on or past an unworked signal,
        - on semi-automatic block, if the signal cannot be used for that route.
        It ends by agreement; after failure, maintenance or switching on, only on the maintainer's entry or report.
    keywords:
      cs:
        [
          'porucha bloku',
          'obnovení',
          'oprava bloku',
          'návrat k traťovému zabezpečovacímu zařízení',
          'zrušení telefonického dorozumívání',
        ]
      en: ['block failure', 'restoring', 'block repaired', 'back to normal working']
  - id: block-keeper-cut-off
    articles: [405]
    title: { cs: 'Hradlo bez bloku i spojení', en: 'A keeper without block or phone' }
    text:
      cs: |-
        Dorozumějí-li se jen stanice, jezdí se v mezistaničním oddílu. Strojvedoucí ukáže hradláři rozkaz V: „Zpráva pro hradlo Kosov: Vlak 1661 je v Lukách.“ Bez něj jede dál jen s Op, částí B. Při delší poruše rozkaz dodá, že návěstidla hradla neplatí, a další vlaky dostanou rozkaz V o mezistaničním oddílu. Začátek i konec se zapíší.
        Dodatek pro delší poruchu: „Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla hradla … neplatí, neobsluhujte je.“
        Zápisy: „Od 9.30 zavedena jízda v mezistaničním oddílu.“ – „Od 11.30 obnovena jízda v traťových oddílech.“
      en: |-
        If only the stations can talk, the line is one section. The driver shows the keeper order V: „Zpráva pro hradlo Kosov: Vlak 1661 je v Lukách.“ Without it the train needs Op, part B. For a long failure the order adds that the post's signals are void, and later trains get order V for one-section running. Start and end are recorded.
        The addition for a long failure: „Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla hradla … neplatí, neobsluhujte je.“
        Entries: „Od 9.30 zavedena jízda v mezistaničním oddílu.“ – „Od 11.30 obnovena jízda v traťových oddílech.“
    keywords: { cs: ['zpráva pro hradlo', 'rozkaz V'], en: ['message to keeper', 'order V'] }
  - id: changeover-wordings
    articles: [406, 407]
    title: { cs: 'Znění přechodu a obnovení', en: 'Wordings for changing over and back' }
    text:
      cs: |-
        Výpravčí přednostního směru hlásí sousedovi, strážníkům oddílů a dispečerovi; výpravčí i hradláři zapisují červeně. Podle potřeby se doplní kolej.
        - Obousměrně: „V 9,20 zavádím mezi stanicemi Jihlávka - Horní Cerekev telefonické dorozumívání. Šmol“ (nebo „Počínaje vlakem 64260“).
        - Funguje-li blok opačným směrem, dodá „telefonické odhlášky se dávají jen ve směru Karlštejn - Beroun“.
        - Jednosměrně: „Od 8,45 dávejte mezi stanicemi Beroun - Karlštejn po první traťové koleji telefonické odhlášky. Mamut“
        - Konec: „V 10,40 obnovena mezi stanicemi Jihlávka - Horní Cerekev jízda vlaků podle poloautomatického bloku. Nosek.“
      en: |-
        The leading dispatcher tells the neighbour, keepers and controller; dispatchers and keepers record it in red. Add the track as needed.
        - Two-way: „V 9,20 zavádím mezi stanicemi Jihlávka - Horní Cerekev telefonické dorozumívání. Šmol“ (or „Počínaje vlakem 64260“).
        - If the block works the other way, add „telefonické odhlášky se dávají jen ve směru Karlštejn - Beroun“.
        - One-way: „Od 8,45 dávejte mezi stanicemi Beroun - Karlštejn po první traťové koleji telefonické odhlášky. Mamut“
        - End: „V 10,40 obnovena mezi stanicemi Jihlávka - Horní Cerekev jízda vlaků podle poloautomatického bloku. Nosek.“
    keywords:
      cs: ['zavádím', 'červený zápis', 'znění zavedení telefonického dorozumívání']
      en: ['introducing', 'red entry', 'wording for telephone working']
  - id: consent-stuck
    articles: [408, 409]
    title: { cs: 'Souhlas nelze změnit', en: 'Consent will not change' }
    text:
      cs: |-
        Vlaky se nabízejí v obou směrech. Proti souhlasu se odhlašují telefonicky, ve směru souhlasu zařízením; nelze-li souhlas udělit vůbec, telefonicky oběma směry. U automatických zařízení začíná nabídka „Vlak 66 507 uvolnil první traťový oddíl.“, na autobloku též „Za vlakem 78 890 uplynulo následné mezidobí.“, a bez souhlasu po protivlaku „Vlak 61 308 dojel, přijmete …“
      en: |-
        Trains are offered both ways. Against consent they are cleared by phone, with it by equipment; if consent cannot be given at all, by phone both ways. With automatic equipment the offer begins „Vlak 66 507 uvolnil první traťový oddíl.“, on automatic block also „Za vlakem 78 890 uplynulo následné mezidobí.“, and without consent after an opposing train „Vlak 61 308 dojel, přijmete …“
    keywords:
      cs:
        [
          'bezsouhlasový stav',
          'nabídka',
          'nejde otočit traťový souhlas',
          'porucha traťového souhlasu',
          'změna směru',
        ]
      en: ['no consent', 'offer', 'line consent cannot be changed', 'direction stuck']
  - id: extra-clearance-on-semi-automatic-block
    articles: [412, 413]
    title: { cs: 'Telefonická odhláška vedle bloku', en: 'Telephone clearance besides the block' }
    text:
      cs: |-
        Dává se, projel-li celý vlak návěst zakazující jízdu až za izolovanou kolejnici (do obsazeného oddílu: za oběma vlaky), jede-li nezavěšený postrk k sousedovi a při nepředpokládaném návratu vlaku. Jede-li vlak na přivolávací návěst či kolem neobsluhovaného návěstidla se souhlasem a závěrem cesty a blok lze za ním obsloužit, telefonické dorozumívání se nezavádí; ve sledu se jen vyžádá odhláška za předchozím vlakem.
      en: |-
        It is given if a whole train passes a stop signal beyond the insulated rail (into an occupied section: for both trains), if an uncoupled banker runs through, and on an unplanned return. If a train passes a call-on or unworked signal with consent and a locked route, and the block can be worked behind it, there is no telephone working; a following train just needs the previous one's telephone clearance.
    keywords:
      {
        cs: ['projetí návěstidla', 'poloautomatický blok'],
        en: ['signal passed at stop', 'semi-automatic block'],
      }
  - id: block-post-and-telephone
    articles: [417, 418, 419, 420]
    title: { cs: 'Automatické hradlo a telefon', en: 'Automatic block post and the telephone' }
    text:
      cs: |-
        Telefonicky se odhlásí vlak, který celý projel návěst zakazující jízdu až za kolejový obvod (do obsazeného oddílu: oba vlaky) nebo se nečekaně vrátil. Jízda na přivolávací návěst či kolem neobsluhovaného návěstidla telefon nevyžaduje, je-li souhlas, závěr cesty, volný přilehlý oddíl a zařízení se vrátí do základního stavu. První vlak s telefonickým dorozumíváním čeká na uvolnění celého úseku. Místní opatření má ZDD.
      en: |-
        Clear by phone a train that wholly passed a stop signal beyond the track circuit (into an occupied section: both trains) or returned unplanned. A call-on or unworked signal needs no telephone given consent, a locked route, a free first section and equipment that will reset. The first train under telephone working waits for the whole line to be free. Local rules add local measures.
    keywords: { cs: ['odhláška', 'přivolávací návěst'], en: ['clearance', 'call-on'] }
  - id: automatic-block-suspended
    articles: [427, 428]
    title: { cs: 'Autoblok v mezistaničním oddílu', en: 'Automatic block as one section' }
    text:
      cs: |-
        První vlak s telefonickým dorozumíváním čeká na uvolnění celého úseku; při obnově se na vlak ve směru souhlasu nečeká. Oddílová návěstidla neplatí a poslední (u čtyřznaku předposlední) se bere jako Výstraha. Vlak dostane Z, část 2, nebo Pv, část 3; kde oddílová návěstidla nejsou, jen případný rozkaz o odjezdovém.
      en: |-
        The first train under telephone working waits for the whole line to be free; restoring need not wait for a train running with consent. Block signals are void, and the last (four-aspect: last but one) counts as Caution. Trains get Z, part 2, or Pv, part 3; with no block signals, only an order about the exit signal if needed.
    keywords: { cs: ['Z část 2', 'Výstraha'], en: ['Z part 2', 'caution'] }
