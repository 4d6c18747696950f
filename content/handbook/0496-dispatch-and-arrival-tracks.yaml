kind: handbook
version: 1
id: dispatch-and-arrival-tracks
title: { cs: 'Výprava vlaku a vjezdové koleje', en: 'Dispatch and arrival tracks' }
cards:
  - id: five-ways-to-dispatch
    articles: [496, 497]
    title: { cs: 'Způsoby výpravy', en: 'Ways to dispatch' }
    text:
      cs: |-
        Z obsazené stanice vlak odjede jen po výpravě, po všech předepsaných úkonech a ne proti nesouhlasu souseda. Vypravuje se návěstí Odjezd, hlavním návěstidlem, telekomunikačním zařízením, písemným rozkazem nebo osobně: „Vlak 4502 ze druhé koleje do Kyjova odjezd!“
      en: |-
        A train leaves a staffed station only when dispatched, after all required steps and never against the neighbour's objection. It is dispatched by paddle, main signal, telecommunication, written order or in person: „Vlak 4502 ze druhé koleje do Kyjova odjezd!“
    keywords:
      cs: ['výpravka', 'rozkaz k odjezdu', 'odjezd bez výpravy', 'jak se vypravuje vlak', 'návěst Odjezd']
      en: ['paddle', 'right away', 'dispatching a train', 'leaving without dispatch']
  - id: readiness-and-crew-consent
    articles: [498, 499, 500, 501]
    title: { cs: 'Výzva k pohotovosti a souhlas', en: "Readiness and the crew's consent" }
    text:
      cs: |-
        U vlaku s cestujícími dá výpravčí Výzvu k pohotovosti. Četa dává Pohotovi k odjezdu od konce (u sunutého od začátku) a člen nejblíže hnacímu vozidlu Souhlas k odjezdu; bez čety jej po zavření dveří dá strojvedoucí. Teprve pak následuje Odjezd. Ovládá-li dveře četa, zavře je těsně před svou návěstí. Návěsti lze nahradit ústně a u vlaků bez cestujících vynechat. Rozkaz dostává vedoucí strojvedoucí a musí si být jist, že patří jemu.
      en: |-
        For a passenger train the dispatcher calls to readiness. The crew signal Ready from the rear (from the front if propelled), and the one nearest the engine gives Consent to depart; with no crew the driver does, after closing the doors. Only then comes Departure. A crew that works the doors closes them just before signalling. Words may replace these signals, and trains without passengers need none. The order goes to the leading driver, who must be sure it is theirs.
    keywords: { cs: ['vlaková četa', 'dveře'], en: ['conductor', 'doors'] }
  - id: dispatch-by-the-signal
    articles: [502, 503]
    title: { cs: 'Výprava návěstidlem', en: 'Dispatch by signal' }
    text:
      cs: |-
        Návěst dovolující jízdu, i přivolávací, je rozkazem k odjezdu, platí-li návěstidlo jen pro jednu kolej nebo má-li skupinové funkční indikátor koleje. Platí jen prvnímu vlaku na koleji. Další musí být o svém pořadí zpraven a čeká na novou návěst po návěsti zakazující; totéž platí pro PMD a posunové díly.
      en: |-
        A proceed aspect, call-on included, is the order to leave if the signal serves one track or is a group signal with a working track indicator. It is for the first train on the track only. The next must be told its place and waits for the signal to return to stop and clear again; likewise PMD and cuts.
    keywords:
      cs: ['skupinové návěstidlo', 'druhý vlak', 'odjezd nákladního vlaku na návěstidlo']
      en: ['group signal', 'second train', 'goods train leaves on the signal']
  - id: leaving-a-halt
    articles: [504]
    title: { cs: 'Odjezd ze zastávky', en: 'Leaving a halt' }
    text:
      cs: |-
        Na zastávce a ve stanici s výlukou služby dává Výzvu k pohotovosti podle potřeby strojvedoucí. Četa dá Souhlas k odjezdu tak, aby jej viděl; není-li dán z vozidel, strojvedoucí jej potvrdí. Bez čety dá výzvu (nebo výstražné znamení dveří), ověří konec nástupu, zavře dveře a odjede.
      en: |-
        At a halt or closed station the driver calls to readiness if needed. The crew gives consent where the driver can see it; if not given from the train, the driver acknowledges it. With no crew the driver gives the call (or the door warning), checks boarding is over, closes the doors and leaves.
    keywords: { cs: ['výluka služby', 'souhlas k odjezdu'], en: ['unstaffed station', 'crew consent'] }
  - id: passenger-dispatch-by-signal
    articles: [505]
    title: { cs: 'Výprava návěstidlem od nástupiště', en: 'Dispatch by signal from a platform' }
    text:
      cs: |-
        Jen ve stanicích určených ředitelem OPŘ, v jízdním řádu s ●. Odjíždí se jako ze zastávky a za čas odjezdu odpovídá strojvedoucí; nevidí-li návěstidlo, jede tak, aby před ním zastavil. Má-li vlak čekat, výpravčí návěstidlo nepostaví, sdělí důvod a označí místo návěstí Stůj, nelze-li strojvedoucího zpravit telekomunikačním zařízením. Postavení návěstidla, které strojvedoucí nevidí, mu pak oznámí.
      en: |-
        Only at stations chosen by the OPŘ director, marked ● in the timetable. The train leaves as from a halt and the driver answers for not leaving early; if the signal is out of sight, they drive so as to stop at it. To hold the train, the dispatcher keeps the signal at stop, gives the reason and shows a stop signal at the spot unless the driver can be told by telecommunication. A driver who cannot see the signal is then told when it clears.
    keywords: { cs: ['černé kolečko', 'prodloužení pobytu'], en: ['black dot', 'extended stop'] }
  - id: dispatch-by-word-or-writing
    articles: [506, 507]
    title: { cs: 'Ústní a písemná výprava', en: 'Spoken and written dispatch' }
    text:
      cs: |-
        Kde nelze vypravit návěstidlem, užije se návěst Odjezd či rozkaz: „Vlak 88 256 z páté koleje do Kladna odjezd.“ Rozhlasem jen tehdy, čeká-li na zhlaví jediný vlak. Písemný rozkaz je poslední možnost a doručuje se jen na příkaz výpravčího; nejsou-li dovoleny současné odjezdy, další se píše až po odjezdu předchozího vlaku. Vlak s cestujícími vypravený na dálku odjíždí jako tam, kde výpravčí nevypravuje.
      en: |-
        Where a signal cannot dispatch, use the paddle or an order: „Vlak 88 256 z páté koleje do Kladna odjezd.“ A loudspeaker is allowed only if one train waits at that throat. A written order is the last resort, delivered only on the dispatcher's word; if simultaneous departures are barred, the next is written after the previous train leaves. A passenger train dispatched from a distance leaves as where no dispatcher dispatches.
    keywords: { cs: ['rozhlas', 'rádio'], en: ['loudspeaker', 'radio'] }
  - id: stopped-after-dispatch
    articles: [508]
    title: { cs: 'Zastavení po výpravě', en: 'Stopped after dispatch' }
    text:
      cs: |-
        Ze závažného důvodu dá kdokoli Stůj, zastavte všemi prostředky. Po této návěsti nebo projetí zakazujícího či zhaslého návěstidla je nutná nová výprava. Po zastavení před návěstidlem stačí jeho postavení, lze-li jím vypravovat; jinak je nutná výprava. Po zastavení z jiného důvodu stačí odstranit příčinu. Vlak s cestujícími, který i zčásti zastavil u nástupiště stanice, se vypraví vždy.
      en: |-
        Anyone with a serious reason signals Stop by all means. After that, or overrunning a stop or dark signal, a fresh dispatch is needed. After stopping at a signal, its clearing suffices if it can dispatch; otherwise the train must be dispatched. After a stop for any other reason, removing the cause is enough. A passenger train stopped even partly at a station platform is always dispatched.
    keywords: { cs: ['nová výprava', 'stůj'], en: ['fresh dispatch', 'emergency stop'] }
  - id: starting-beyond-the-signal
    articles: [509, 510, 511]
    title: { cs: 'Čelo za návěstidlem a rozjezd', en: 'Starting beyond the signal; several engines' }
    text:
      cs: |-
        Vlak s čelem za odjezdovým návěstidlem couvne, jinak dostane písemný rozkaz. Neplatí to u mechanických návěstidel a pro vlak s cestujícími, který k nástupišti minul návěst dovolující jízdu. Za cestovým návěstidlem dá rozkaz k odjezdu výpravčí; je-li i předvěstí, čeká se u dalšího zákaz. Má-li stanice odjezdová návěstidla, odjíždí se z koleje, pro kterou žádné neplatí, jen výjimečně podle ZDD, jako kolem neobsluhovaného.
        Strojvedoucí se o rozjezdu domluví rádiem. Bez něj se rozjede vedoucí sám; při překročení normativu nebo s nezavěšeným postrkem dá návěst Povolte brzdy úplně.
      en: |-
        A train beyond the exit signal sets back, or gets a written order. This does not apply to mechanical signals or a passenger train that passed a proceed aspect to reach the platform. Beyond a route signal the dispatcher gives the order to leave; if it is also a distant, expect stop at the next. At a station with exit signals, leaving a track that none serves is exceptional, under local rules, as past an unworked signal.
        Drivers agree the start by radio. Without it the leader starts alone; over its load limit, or with an uncoupled banker, it signals Release brakes fully.
    keywords:
      cs: ['couvnutí', 'postrk', 'lokomotiva stojí za odjezdovým návěstidlem', 'dlouhý vlak']
      en: ['setting back', 'banker', 'engine stands beyond the exit signal']
  - id: choosing-the-arrival-track
    articles: [513, 514, 515]
    title: { cs: 'Volba vjezdové koleje', en: 'Choosing the arrival track' }
    text:
      cs: |-
        Projíždějící vlak má jet s co nejmenším snížením rychlosti, ale kde nejsou podchody ani lávky, patří stojící vlak s cestujícími blíže k budově. Jinak musí mezi nimi být aspoň jedna kolej; průjezd po sousední bližší je jen pro nezbytné případy. Nenávěstí-li odjezdová návěstidla rychlost, nelze projíždět s plnou rychlostí na vjezdu a sníženou na odjezdu, ledaže se na odjezdovém zhlaví jede nejvýše 40 km/h.
      en: |-
        A passing train should be slowed as little as possible, but without subways or footbridges a standing passenger train belongs nearer the building. Otherwise at least one track must lie between them; passing on the adjacent nearer track is for necessity only. Where exit signals show no speed, a train may not pass with full speed in and reduced speed out, unless the exit throat is limited to 40 km/h anyway.
    keywords:
      cs:
        [
          'křižování',
          'výpravní budova',
          'na kterou kolej vlak přijmout',
          'průjezd kolem stojícího osobního vlaku',
        ]
      en: ['crossing trains', 'station building', 'which track', 'train passing a standing passenger train']
  - id: where-a-train-stops
    articles: [516, 517]
    title: { cs: 'Kde vlak zastaví', en: 'Where a train stops' }
    text:
      cs: |-
        Není-li určeno jinak, před hlavním návěstidlem u koleje zakazujícím jízdu, jinak před návěstí Konec vlakové cesty či Hlavní návěstidlo je na opačné straně. Má uvolnit izolovaný úsek a zadní námezník aspoň o 20 m; neuvolnění námezníku se ihned hlásí výpravčímu. Vozy s cestujícími mají stát u nástupiště, krátký vlak co nejblíže budově či podchodu.
      en: |-
        Unless told otherwise, at the track's main signal at stop, or else the End of route or Main signal on the other side sign. It should clear the insulated section, and the rear fouling point by 20 m; failing the latter is reported to the dispatcher at once. Occupied coaches should be at the platform, a short train nearest the building or subway.
    keywords:
      cs: ['zadní námezník', '20 m', 'místo zastavení ve stanici']
      en: ['rear fouling point', '20 m', 'stopping place in a station']
  - id: protecting-passengers-on-the-level
    articles: [518, 519, 520, 521]
    title: { cs: 'Bezpečnost cestujících', en: 'Protecting passengers' }
    text:
      cs: |-
        Bez podchodů a lávek má dřívější vlak vjet blíže k budově a protisměrné se kryjí zadními vozy; vjede-li dál, hnacími vozidly. Překážející nákladní vlak se rozdělí. Po bližší koleji nesmí jiný vlak, dokud vlak s cestujícími nezastaví, neskončí výstup a nástup a vlak neodjede nebo nejsou cestující chráněni. Byl-li dřív dovolen průjezd, vjede zastavující na vzdálenější kolej, až projíždějící mine nástupiště. Před nezbytnou jízdou se varuje rozhlasem i přes doprovod vlaku.
      en: |-
        Without subways or footbridges the earlier train should go nearer the building, opposing trains overlapping at their rear coaches; if it goes farther, at their engines. A freight train in the way is split. No train uses a nearer track until the passenger train has stopped, boarding is over and it has left or passengers are protected. If a passing train was allowed first, the stopping one enters the farther track after it clears the platform. Before a necessary move, warn by loudspeaker and through the crew.
    keywords: { cs: ['úrovňové nástupiště', 'varování'], en: ['level platform', 'warning'] }
  - id: changing-track-or-stopping-place
    articles: [522, 523, 524, 525]
    title: { cs: 'Změna koleje a místa zastavení', en: 'Changing the track or stopping place' }
    text:
      cs: |-
        Je-li vjezd už dovolen, musí před změnou koleje návěstidlo zpět na Stůj. Po jiné než dopravní koleji smí vlak jen mimořádně a nezbytně, podle ZDD. Místo zastavení se označí návěstí Stůj či Místo zastavení a výhybkář před ním dostane příkaz dávat Výstrahu. Nelze-li je označit, navede se pravidelně zastavující vlak rádiem či ručními návěstmi; místo dané jízdním řádem či TTP změní i písemný rozkaz.
      en: |-
        Once entry is signalled, the signal must return to stop before the track is changed. A train uses a non-running track only in exceptional need, under the local rules. A stopping place is marked by a Stop or Stopping place signal, and a switchman before it is told to show Caution. If it cannot be marked, a booked stop is guided by radio or hand signals; a place set by timetable or line tables can also be changed by written order.
    keywords:
      cs: ['manipulační kolej', 'Výstraha', 'změna vjezdové koleje', 'přestavení cesty před vlakem']
      en: ['siding', 'hand signal', 'changing the arrival track']
