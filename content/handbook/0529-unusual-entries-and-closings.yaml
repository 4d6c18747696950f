kind: handbook
version: 1
id: unusual-entries-and-closings
title: { cs: 'Mimořádné jízdy ve stanici a výluka služby', en: 'Unusual station movements and closings' }
cards:
  - id: dead-end-and-occupied-tracks
    articles: [529, 530]
    title: { cs: 'Kusá a obsazená kolej', en: 'Dead-end and occupied tracks' }
    text:
      cs: |-
        Kusá kolej končí zarážedlem. Končí-li cesta už před ním u hlavního návěstidla či návěsti Konec vlakové cesty, popř. Hlavní návěstidlo je na opačné straně, o vjezd na kusou kolej nejde. Jinak se na ni vjíždí jen mimořádně, po zpravení strojvedoucího a jako na obsazenou.
        Obsazená kolej má v průjezdném průřezu vozidlo. Pravidelný vjezd na ni povoluje ředitel OPŘ a jízdní řád jej značí kroužkem; takový vlak smí bez zpravení i na kusou kolej.
      en: |-
        A dead-end track ends at a buffer stop. If the route ends before it, at a main signal or the End of route or Main signal on the other side sign, the entry does not count as dead-end. Otherwise it is exceptional, the driver is told and the occupied-track rules apply.
        An occupied track has a vehicle within its gauge. The OPŘ director may allow regular entry, shown by a circle in the timetable; such a train may also enter a dead-end track untold.
    keywords:
      cs: ['zarážedlo', 'kroužek', 'vjezd na kusou kolej', 'pravidelný vjezd na obsazenou kolej']
      en: ['buffer stop', 'circle mark', 'entry onto a dead-end or occupied track']
  - id: exceptional-entry-to-occupied-track
    articles: [531]
    title: { cs: 'Mimořádný vjezd na obsazenou kolej', en: 'Exceptional entry to an occupied track' }
    text:
      cs: |-
        Dovolí se jen v nezbytném případě. Vlak dostane písemný rozkaz v poslední obsazené stanici; nejde-li to nebo o tom nedojde zpráva, pak u vjezdového (cestového) návěstidla. Lze též nadiktovat Pv. Přivolávací návěst (i ruční) zpravení nahradí, jen když současně:
        - potřeba vznikla po odjezdu ze sousední stanice,
        - návěstidlo nelze normálně obsloužit,
        - strojvedoucího nelze zpravit rádiem.
      en: |-
        It is allowed only when unavoidable. The train gets a written order at the last staffed station; if that is impossible or unconfirmed, at the entry (route) signal. Pv may also be dictated. A call-on (or hand call-on) replaces this only if all hold:
        - the need arose after the train left the previous station,
        - the signal cannot be worked normally,
        - the driver cannot be told by radio.
    keywords: { cs: ['zpravení', 'přivolávací návěst'], en: ['telling the driver', 'call-on'] }
  - id: running-into-an-occupied-track
    articles: [532, 533]
    title: { cs: 'Jízda na obsazenou kolej a záhlaví', en: 'Running into an occupied track or neck' }
    text:
      cs: |-
        Podle rozhledových poměrů se jede od první pojížděné výhybky, při obsazeném záhlaví už od vjezdového návěstidla. Na obsazené záhlaví se smí jen mimořádně a rozkaz to musí uvést. Na kolej, z níž je postavena odjezdová cesta jinému vlaku, se vjet nesmí. Najet na vozidla bez zastavení lze na návěst Stlačit či pokyn telekomunikačním zařízením, dané po ověření, že jsou zajištěna proti ujetí.
      en: |-
        Run on sight from the first points, or from the entry signal if the neck is occupied. Entering an occupied neck is exceptional and the order must say so. No train enters a track from which another's departure route is set. Buffering up without stopping needs the Compress signal or word by telecommunication, given after checking that the vehicles are secured.
    keywords: { cs: ['Stlačit', 'svěšení'], en: ['on sight', 'coupling up'] }
  - id: route-to-an-occupied-track
    articles: [534, 535, 536, 537, 538]
    title: { cs: 'Příprava cesty na obsazenou kolej', en: 'Preparing a route to an occupied track' }
    text:
      cs: |-
        Příkaz má před číslem koleje „na obsazenou“, „mimořádně na obsazenou“ nebo „mimořádně na kusou“. Účastní se i ti, v jejichž obvodu vozidla stojí. Stanoviště před nimi dává Výstrahu; nemusí, byl-li vlak zpraven u návěstidla nebo vjíždí na přivolávací návěst.
        - Volný obvod a hlášení zařízením: jako obvykle.
        - Zčásti volný obvod s výhybkami: „Druhé stanoviště. Pro vlak 563 na obsazenou první kolej postaveno. Zeman.“
        - Zčásti volný bez výhybek, celý obsazený a každý za začátkem obsazení: „Třetí stavědlo. Pátá kolej obsazená. Skála.“ Místo času se píše „obsaz“.
        Číslo koleje se červeně zakroužkuje.
      en: |-
        The order puts „na obsazenou“, „mimořádně na obsazenou“ or „mimořádně na kusou“ before the track number. Those whose areas hold the vehicles take part. A box before them shows Caution; it need not if the train was told at the signal or enters on a call-on.
        - A clear area, and reports by equipment: as usual.
        - Partly clear, with points: „Druhé stanoviště. Pro vlak 563 na obsazenou první kolej postaveno. Zeman.“
        - Partly clear without points, wholly occupied, and any area beyond where occupation begins: „Třetí stavědlo. Pátá kolej obsazená. Skála.“ Write „obsaz“ instead of a time.
        The track number is circled in red.
    keywords: { cs: ['obsaz', 'červený kroužek'], en: ['occupied report', 'red circle'] }
  - id: telling-of-a-changed-path
    articles: [541, 542]
    title: { cs: 'Odklonová a objízdná trasa', en: 'Diversions and bypass routes' }
    text:
      cs: |-
        O odklonové trase dostane strojvedoucí i vedoucí vlakové čety vždy písemný rozkaz. O objízdné se strojvedoucí dozví rozkazem (podle výlukového rozkazu, nebo dovoluje-li se jím odjezd), telekomunikačním zařízením či ústně; nejde-li to u projíždějícího vlaku, návěstí Změna trasy. Výjimku ředitele OPŘ uvádí tabulka 3 sešitového jízdního řádu.
      en: |-
        For a diversion, driver and chief conductor always get a written order. Of a bypass route the driver learns by order (under a closure order, or where an order allows the departure), telecommunication or word of mouth; failing those, a passing train gets the Change of route signal. An exemption by the OPŘ director is in table 3 of the working timetable.
    keywords: { cs: ['odklon', 'Změna trasy'], en: ['diversion', 'change of route'] }
  - id: dropping-or-keeping-a-stop
    articles: [545, 546, 547]
    title: { cs: 'Mimořádný průjezd a dodržení zastavení', en: 'Dropping or keeping a stop' }
    text:
      cs: |-
        Nepotřebné zastavení výpravčí zruší návěstí Odjezd nebo výpravou telekomunikačním zařízením. Bez toho vlak projede, jen dovolují-li to jistě návěstidla, jimiž lze vypravovat, nebo ruční přivolávací návěst či rozkaz V doručený u vjezdového návěstidla. Zastavení nařízené písemně se bez svolení dodrží vždy a platí za dopravní, neuvádí-li rozkaz cestující. Zastavení pro cestující se svolením zrušit nedá; písemný rozkaz může pravidelné změnit na dopravní.
        Má-li vlak opravdu zastavit, návěstidlo se postaví až po zastavení; kde se jím vypravuje, až po zpravení a pominutí důvodů pobytu.
      en: |-
        The dispatcher waives a needless stop by paddle or dispatch by telecommunication. Otherwise a train passes only if signals that can dispatch clearly allow it, or on a hand call-on or order V delivered at the entry signal. A stop ordered in writing is always made unless waived, and is operational unless the order names passengers. A passenger stop cannot be waived; a written order can turn a booked one into an operational stop.
        To enforce a stop, clear the signal only after the train stops; where the signal dispatches, only once the train is informed and nothing else holds it.
    keywords:
      cs: ['svolení k průjezdu', 'dopravní důvody', 'vlak nemusí zastavit', 'projetí místo zastavení']
      en: ['leave to pass', 'operational stop', 'booked stop not needed', 'running through']
  - id: making-an-unscheduled-stop
    articles: [548, 550]
    title: { cs: 'Mimořádné zastavení ve stanici', en: 'An unscheduled station stop' }
    text:
      cs: |-
        Strojvedoucí je čeká, předvěstí-li je návěstidla, vjíždí-li na rozkaz či pokyn telekomunikačním zařízením, byl-li zpraven nebo zastaven u nezávislého vjezdového (cestového) návěstidla. Tam se vjezd dovolí, až vlak spolehlivě stojí. Potřebný rozkaz V dá stanice posledního zastavení, jinak bližší, kde lze vlak zastavit; bez potvrzení vlak za zpravený neplatí. Místo se označí návěstí Stůj, ledaže vlak může dojet k hlavnímu návěstidlu u koleje nebo byl zpraven o zastavení pro cestující.
      en: |-
        A driver expects one if the signals foretell it, entry is by order or telecommunication, or the train was told or was stopped at an independent entry (route) signal. There, entry is allowed only once it has certainly stopped. Any order V comes from its last stop, or else a nearer station able to stop it; without confirmation it counts as untold. Mark the place with a stop signal unless the train can run up to the track's main signal or was told of a passenger stop.
    keywords:
      cs: ['projíždějící vlak', 'místo zastavení', 'zastavení projíždějícího vlaku']
      en: ['passing train', 'stopping place', 'stopping a through train']
  - id: changed-calls-at-halts
    articles: [551, 552]
    title: { cs: 'Změny zastavení na zastávkách', en: 'Changed calls at halts' }
    text:
      cs: |-
        Mimořádné zastavení či projetí zastávky nebo nákladiště vyžaduje písemný rozkaz. Lokomotivní, soupravový a služební vlak pod číslem vlaku s cestujícími zastávky projíždí bez něj a jeho pobyty ve stanicích jsou dopravní; soupravový dostane rozkaz o změně druhu. Dopravní je i pobyt mimo dny určené pro cestující. Odkloněný vlak, který stavět nemusí, se zpraví písemně. O mimořádném zastavení i průjezdu se vždy zpraví zúčastnění staniční zaměstnanci.
      en: |-
        An extra or omitted call at a halt or loading point needs a written order. A light engine, empty stock or service train under a passenger train's number passes halts without one and its station stops are operational; empty stock gets an order about its changed type. A stop outside the days booked for passengers is operational too. A diverted train that need not call is told in writing. Station staff involved are always told of an unscheduled stop or pass.
    keywords: { cs: ['soupravový vlak', 'nákladiště'], en: ['empty stock', 'loading point'] }
  - id: routes-at-the-same-time
    articles: [557, 558, 559]
    title: { cs: 'Současné jízdní cesty', en: 'Simultaneous routes' }
    text:
      cs: |-
        ZDD uvádí vyloučené cesty, přednost vjezdu a cesty, které lze nařídit či ohlásit předem. Nejsou-li současné jízdy dovoleny, smí druhý vlak, jehož cesta se stýká s pokračováním cesty prvního, jet až po jeho zastavení. U předem nařízené cesty se do zastavení prvního vlaku či zrušení jeho cesty obsluhují jen přejezdy, výhybky a výkolejky. Z protisměrných vlaků vjede dřív ten, který by se od návěstidla hůře rozjížděl, nebrání-li tomu důležitý důvod.
      en: |-
        Local rules list excluded routes, entry priority and routes that may be ordered or reported early. Where simultaneous runs are barred, a second train whose route meets the continuation of the first's waits until the first has stopped. For a route ordered early, only crossings, points and derailers are worked until the first train stops or its route is released. Of opposing trains, the one that would restart worse from the signal enters first, unless something important prevents it.
    keywords:
      cs: ['současné vjezdy', 'přednost', 'dva vlaky najednou', 'zakázané současné cesty']
      en: ['conflicting routes', 'priority', 'simultaneous arrivals']
  - id: passing-an-unworked-signal
    articles: [563, 564, 565]
    title: { cs: 'Jízda kolem neobsluhovaného návěstidla', en: 'Passing an unworked signal' }
    text:
      cs: |-
        Nelze-li návěstidlo normálně obsloužit, užije se přivolávací návěst; nejde-li ani ta, ruční přivolávací návěst nebo písemný rozkaz, na který se jede stejně. Porucha se musí napřed ověřit, ledaže postup stanoví předpis či rozkaz o výluce nebo vypnutí. Způsob se zapíše do poznámek, např. „Vjezd RPN“, „Odjezd PN 3824“ (stav počítadla), „Odjezd V“, „Vjezd R“ či „Vjezd T“ (Pv rádiem či telefonem).
      en: |-
        If a signal cannot be worked normally, use the call-on; failing that, a hand call-on or written order, driven the same way. Verify the fault first, unless a regulation or a closure or switch-off order prescribes this. Note the means in the remarks, e.g. „Vjezd RPN“, „Odjezd PN 3824“ (counter reading), „Odjezd V“, „Vjezd R“ or „Vjezd T“ (Pv by radio or phone).
    keywords:
      cs: ['PN', 'počítadlo', 'návěstidlo nejde postavit', 'porucha návěstidla', 'přivolávací návěst']
      en: ['call-on', 'counter', 'signal will not clear', 'failed signal']
  - id: orders-past-a-signal
    articles: [566]
    title: { cs: 'Rozkaz k jízdě kolem návěstidla', en: 'Orders to pass a signal' }
    text:
      cs: |-
        Označení se uvádí u cestového a odjezdového návěstidla; je-li neobsluhovaných více, uvedou se všechna a kam až se smí jet. Například:
        - „Vjezd do stanice dovolen“
        - „Návěstidlo S4 se neobsluhuje, po rozkazu k odjezdu smíte odjet“
        - „Vjezdové návěstidlo a návěstidlo S1 se neobsluhují, vjezd a odjezd dovolen“
        Poslední se doručí u vjezdového návěstidla po splnění všech podmínek průjezdu; návěst Odjezd se pak nedává.
      en: |-
        Route and exit signals are named; if several are unworked, list them all and how far the train may go. For example:
        - „Vjezd do stanice dovolen“
        - „Návěstidlo S4 se neobsluhuje, po rozkazu k odjezdu smíte odjet“
        - „Vjezdové návěstidlo a návěstidlo S1 se neobsluhují, vjezd a odjezd dovolen“
        The last is delivered at the entry signal once all conditions for passing are met; no paddle signal follows.
    keywords: { cs: ['vjezd dovolen', 'rozkaz V'], en: ['entry allowed', 'order V'] }
  - id: what-a-closing-is
    articles: [570, 571, 572, 573, 574]
    title: { cs: 'Výluka služby', en: 'Closing a post' }
    text:
      cs: |-
        Výpravčí, strážník oddílu či traťový závorář při ní nemusí být na pracovišti; závorář jen tehdy, když nic nejezdí nebo je přejezd trvale uzavřen. Nepřítomnost ostatních upraví přednosta. Rozkaz ředitele OPŘ (i souhrnný, příloha ZDD) určí místo, čas, hlášení, platnost návěstidel, zajištění cesty, klíčů, vozidel a přejezdů, povolenky a zda se smí jezdit. Výluka se značí v grafikonu, u výpravčího i v jízdním řádu; lokomotivní vlak, který ji tam nemá, dostane rozkaz.
      en: |-
        During a closing the dispatcher, keeper or open-line crossing keeper need not be present; the last only if nothing runs or the crossing stays shut. The stationmaster arranges others' absence. The OPŘ director's order (possibly collective, annexed to the local rules) fixes place, times, reports, valid signals, securing of route, keys, vehicles and crossings, permits, and whether trains may run. It is shown in the train graph and, for dispatchers, the timetable; a light engine whose timetable omits it gets an order.
    keywords:
      cs: ['neobsazená stanice', 'rozkaz o výluce služby', 'stanice bez výpravčího', 'noční výluka']
      en: ['unstaffed station', 'closing order', 'switching out', 'closing for the night']
  - id: running-through-a-closed-post
    articles: [575, 576]
    title: { cs: 'Jízda za výluky služby', en: 'Running through a closed post' }
    text:
      cs: |-
        Jízda se zajišťuje mezi obsazenými stanicemi, v neobsazené po hlavní koleji. Návěstidla stanice, hlásky či hradla dovolují jízdu nebo se zneplatní; jinak vlak dostane v poslední obsazené stanici rozkaz, která neplatí. Bez návěsti dovolující jízdu či světelného indikátoru Neplatné návěstidlo se přes výhybky stanice jede nejvýše 40 km/h. Zastaví-li nezpravený vlak u návěstidla, jedná jako u krycího; slouží-li jako oddílové, pak jako u hlásky, i na autobloku.
      en: |-
        Runs are secured between staffed stations, using the closed one's main track. Signals of the station or block post show proceed or are made void; otherwise the last staffed station issues an order saying which do not apply. Without a proceed aspect or a lit Void signal indicator, the limit over the station's points is 40 km/h. A train stopped at a signal it was not told about treats it as a protecting signal, or, if it serves as a block signal, as a block post's, even on automatic block.
    keywords: { cs: ['40 km/h', 'neplatná návěstidla'], en: ['40 km/h', 'void signals'] }
  - id: closing-and-opening-a-post
    articles: [577, 578, 579]
    title: { cs: 'Ukončení a zahájení služby', en: 'Closing and opening' }
    text:
      cs: |-
        Po splnění nařízených opatření se hlásí: „Dopravní služba ve stanici Janov ukončena ve 21.30. Vávra.“ Bez spojení službu ukončit nelze. Před nástupem se u sousedů zjistí stav dopravy a ohlásí: „Dopravní služba ve stanici Karlov započata v 6.20. Drozd.“ Výpravčí a strážník oddílu smějí obojí, jen když ve stanici ani přilehlých úsecích není vlak či PMD, vše je odhlášeno a nic není přijato, ohlášeno ani sjednáno. Zapisuje se do telefonního zápisníku i dopravní dokumentace.
      en: |-
        With the ordered measures done, report: „Dopravní služba ve stanici Janov ukončena ve 21.30. Vávra.“ Without contact, the post cannot close. Before opening, ask the neighbours about traffic and report: „Dopravní služba ve stanici Karlov započata v 6.20. Drozd.“ A dispatcher or keeper may do either only with no train or PMD in the station or adjoining lines, everything cleared, and nothing accepted, announced or agreed. Record it in the telephone log and the traffic records.
    keywords:
      cs: ['služba ukončena', 'služba započata', 'kdy smí stanice ukončit službu']
      en: ['going off duty', 'reopening', 'when a station may close', 'switch out']
  - id: changes-during-a-closing
    articles: [580, 581, 582]
    title: { cs: 'Odchylky a PMD za výluky služby', en: 'Changes and PMD during a closing' }
    text:
      cs: |-
        Vlak, který zpožděním či náskokem do výluky spadne, zpraví sousední obsazená stanice, např. „Ve stanici Teplá je výluka služby výpravčího.“ Rozkaz dostane i vlak, který má jet za výluky, ale zastihne stanici obsazenou. Výluku může zrušit vedoucí dispečer OPŘ.
        PMD sjednávají obsazené stanice a musí skončit před zahájením služby. Jinak se nastupující výpravčí zpraví a do celého úseku nejede vlak, dokud PMD nedojede nebo se nezjistí, kde je.
      en: |-
        A train falling into a closing by running late or early gets an order from the adjacent staffed station, e.g. „Ve stanici Teplá je výluka služby výpravčího.“ So does one that expects a closing but will find the station staffed. The OPŘ chief controller may cancel a closing.
        A PMD is agreed by the staffed stations and must end before reopening. If it has not, the incoming dispatcher is told, and no train enters the whole stretch until it arrives or is located.
    keywords: { cs: ['zpožděný vlak', 'zrušení výluky'], en: ['late train', 'cancelled closing'] }
