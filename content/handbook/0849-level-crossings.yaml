kind: handbook
version: 1
id: level-crossings
title: { cs: 'Přejezdy', en: 'Level crossings' }

cards:
  - id: what-a-crossing-is
    articles: [849, 850, 853]
    title: { cs: 'Přejezd a varování na něm', en: 'A level crossing and its warnings' }
    text:
      cs: |-
        Přejezd je označené úrovňové křížení s pozemní komunikací; staniční přechod jím není. Dráha má přednost. Varuje se zabezpečovacím zařízením, závorami, výstražnými kříži, opakovanou návěstí Pozor nebo znamením zaměstnance.
      en: |-
        A crossing is a marked level intersection with a road; a walkway in a station is not one. Rail traffic has priority. Warning is by crossing equipment, barriers, warning crosses, the repeated horn, or a person's signal.
    keywords: { cs: ['přednost dráhy', 'výstražný kříž'], en: ['right of way', 'crossbuck'] }

  - id: guarding-a-crossing
    articles: [854, 855]
    title: { cs: 'Střežení přejezdu', en: 'Guarding a crossing' }
    text:
      cs: |-
        Střeží se jen tam, kde to D2 nařizuje. Zaměstnanec ve stejnokroji nebo ochranném oděvu krouží červeným či žlutým praporkem, za snížené viditelnosti červeným světlem, dokud čelo nevjede na přejezd. Chodce varuje i slovy.
      en: |-
        A crossing is guarded only where D2 says so. A person in uniform or protective clothing circles a red or yellow flag, or in poor visibility a red light, until the leading end is on the crossing. He also warns pedestrians by voice.
    keywords: { cs: ['praporek', 'červené světlo'], en: ['flagman', 'red light'] }

  - id: propelling-over-a-crossing
    articles: [856, 859]
    title: { cs: 'Sunutí přes přejezd', en: 'Propelling over a crossing' }
    text:
      cs: |-
        Přes přejezd jen s kříži nebo s nečinným PZZ jede na prvním vozidle zaměstnanec, který dává strojvedoucímu pokyny rádiem; jinak se přejezd střeží. Jede se jako s rozkazem Op, část A. Návěst Pozor dává on a na jeho pokyn i strojvedoucí.
      en: |-
        Over a crossing with only crosses, or with idle equipment, someone on the first vehicle directs the driver by radio; otherwise it is guarded. They run as under order Op part A. He sounds the warning, and the driver does on his word.

  - id: kinds-of-crossing-equipment
    articles: [864, 865]
    title:
      { cs: 'Druhy PZZ a návrat z trati', en: 'Kinds of crossing equipment, and returning from the line' }
    text:
      cs: |-
        PZZ je světelné (PZS) se závorami či bez nich, nebo mechanické (PZM). Obsluhu řeší předpis Z2, přehled je v TTP a ZDD. Vlak nebo postrk, který se vrací, musí dojet za návěst Hranice pro návrat vozidel z širé trati, není-li PZS na návrat upraveno. Nedojede-li, vrací se ke všem PZS jako s rozkazem Op, část A.
      en: |-
        Crossing equipment is lights (PZS), with or without barriers, or mechanical barriers (PZM). Z2 governs its working, and the line tables and local rules list it. A train or banker that turns back must first pass the return marker, unless the lights are adapted for that. If it does not, it comes back to every such crossing as under order Op part A.
    keywords:
      { cs: ['PZS', 'PZM', 'Hranice pro návrat'], en: ['lights', 'mechanical barriers', 'return marker'] }

  - id: closing-a-crossing-in-time
    articles: [866, 867, 868, 869]
    title: { cs: 'Včasné uzavření přejezdu', en: 'Closing a crossing in time' }
    text:
      cs: |-
        Obsluha zavírá včas podle předvídaného odjezdu a počítá s krácením jízdních dob. Pro vracející se postrk nechá závory dole. Kdo PZS kontroluje, ověří jeho činnost před přijetím vlaku či dovolením jízdy; u přejezdníků ne. Není-li obsluha na traťovém spojení, smí výpravčí dovolit jízdu až po jejím potvrzení. Bez spojení obsluha trať bedlivě sleduje. Při nebezpečí zhasne bílá světla přejezdníků.
      en: |-
        The keeper closes in good time by the expected departure, allowing for trains gaining time. For a returning banker he leaves the barriers down. Whoever monitors crossing lights checks them before a train is accepted or let go; not where there are crossing signals. If the keeper is not on the line circuit, the dispatcher lets a train go only once he has confirmed. With no communication the keeper watches and listens. In danger he puts out the crossing signals' white lights.
    keywords:
      { cs: ['kdy zavřít závory', 'závorář', 'kontrola PZS'], en: ['when to lower barriers', 'keeper'] }

  - id: opening-a-crossing
    articles: [870, 871]
    title: { cs: 'Otevření přejezdu', en: 'Opening a crossing' }
    text:
      cs: |-
        Otevře se hned po projetí vozidel; nelze-li to vidět, až po zprávě z určeného stanoviště. Závory jsou buď zcela dole, nebo nahoře. Jednou zavřené se před vlakem nezvedají ani na naléhání.
      en: |-
        It is opened as soon as the vehicles have passed; if that cannot be seen, only on word from a named post. Barriers are either fully down or fully up. Once closed for a train they are not raised, however much anyone insists.
    keywords: { cs: ['zvednutí závor', 'řidič naléhá'], en: ['raising barriers', 'impatient motorist'] }

  - id: running-over-an-open-crossing
    articles: [872, 873]
    title: { cs: 'Jízda přes otevřený přejezd', en: 'Running over an open crossing' }
    text:
      cs: |-
        Na návěst Otevřený přejezd nebo s rozkazem Op, část A, jede čelo od 60 m před přejezdem a přes něj nejvýše 10 km/h a opakovaně se dává návěst Pozor. Totéž platí, zastaví-li vlak mezi přejezdníkem a přejezdem nebo tam jede nejvýše 20 km/h.
      en: |-
        On the Open crossing aspect, or under order Op part A, the leading vehicle runs at 10 km/h at most from 60 m before the crossing and over it, with the horn sounded repeatedly. The same holds if the train stops between the crossing signal and the crossing, or runs there at 20 km/h or less.
    keywords:
      {
        cs: ['10 km/h', '60 m', 'rozkaz Op', 'přejezdník', 'zvýšená opatrnost'],
        en: ['speed', 'order Op', 'crossing signal', 'caution'],
      }

  - id: crossing-that-depends-on-a-signal
    articles: [874, 875]
    title: { cs: 'Přejezd závislý na návěstidle', en: 'A crossing that depends on a signal' }
    text:
      cs: |-
        PZZ se obsluhují i pro PMD. Spouští-li výstrahu návěstidlo a jede se kolem něj na přivolávací návěst nebo rozkaz, musí se výstraha vyvolat ručně, nebo se strojvedoucí písemně zpraví o neúčinkování PZS či o snížené rychlosti. Podobně u PZS závislého na souhlasu.
      en: |-
        Crossings are worked for a PMD too. If a signal starts the warning and is passed on the call-on or an order, the warning is started by hand, or the driver is told in writing that the lights will not work, or to slow down. Likewise for lights that depend on the line consent.
    keywords: { cs: ['přivolávací návěst a PZS', 'ruční uzavření'], en: ['call-on and crossing lights'] }

  - id: failed-crossing-equipment
    articles: [882, 883, 884]
    title: { cs: 'Porucha přejezdového zařízení', en: 'Failed crossing equipment' }
    text:
      cs: |-
        Kdo ji zjistí, hlásí ji ihned výpravčímu a ten sousedovi. Vlaky dostávají rozkaz Op, část A, u sunutých i zaměstnanec v čele; PMD svůj rozkaz. Kde jsou přejezdníky, dává se Op při poruše přejezdníku u PZS nebo poruše obojího. Vadný přejezdník u dobrého PZM se rozkazem zneplatní. Je-li vadné jen PZZ a přejezdník funguje, není třeba nic.
      en: |-
        Whoever finds it tells a dispatcher at once, and he his neighbour. Trains get order Op part A, a propelled one also for the person at its head; a PMD gets its own order. Where there are crossing signals, Op is given if the signal of crossing lights has failed, or both have. A failed signal at sound mechanical barriers is cancelled by order. If only the crossing has failed and its signal works, nothing is needed.
    keywords:
      {
        cs: ['porucha PZZ', 'nefunguje přejezd', 'rozkaz Op', 'závory nejdou'],
        en: ['crossing fault', 'order Op', 'barriers broken'],
      }

  - id: long-crossing-failure
    articles: [885]
    title: { cs: 'Porucha přejezdu delší než 72 hodin', en: 'A crossing out of order for over 72 hours' }
    text:
      cs: |-
        Před přejezd se osadí pomalá jízda 10 km/h s výstražnými kolíky, nebo přejezdníky s trvalou návěstí Otevřený přejezd. Po zprávě správce pak o poruše a návěstidlech zpravují písemně dispoziční stanice. Silniční značky se projednají s policií.
      en: |-
        A 10 km/h restriction with whistle boards is put up, or crossing signals fixed at Open crossing. After the maintainer's notice, the controlling stations tell drivers in writing of the fault and the signs. Road signs are discussed with the police.
    keywords:
      cs: ['dlouhodobá porucha PZZ', 'několik dní']
      en: ['long-term fault', 'several days']

  - id: crossings-during-works
    articles: [890, 891, 892, 893]
    title: { cs: 'Přejezdy při výluce a vypnutí PZZ', en: 'Crossings during a closure, or switched off' }
    text:
      cs: |-
        Pro jízdy po vyloučené koleji zajistí OZOV uzavření přejezdů, jinak rozkaz o neúčinkování nebo střežení. Vyloučit závislosti PZS i plánovaně je vypnout lze jen podle výlukového rozkazu; k žádosti o vypnutí patří stanovisko policie. Přes vypnutý přejezd se jede jako při poruše a vlak se zpraví vždy, bez ohledu na silniční značky.
      en: |-
        For moves on a closed track, the client's representative (OZOV) has crossings closed, or else an order that they will not work, or a guard. Crossing lights are disconnected or switched off as planned only under a closure order, and the application to switch off needs the police's opinion. A switched-off crossing is treated as failed, and trains are always told, whatever the road signs.

  - id: keeper-does-not-answer
    articles: [897, 898]
    title: { cs: 'Závorář nepotvrdil předvídaný odjezd', en: 'A crossing keeper does not confirm' }
    text:
      cs: |-
        Nelze-li obsluze přejezdu předvídaný odjezd ohlásit nebo jej nepotvrdí, dostane vlak rozkaz Op, část A, pro všechny její přejezdy.
      en: |-
        If a keeper cannot be told the expected departure, or does not confirm it, the train gets order Op part A for all his crossings.
    keywords:
      {
        cs: ['nedovolám se závoráři', 'nemožné dorozumění'],
        en: ['cannot reach the keeper', 'no communication'],
      }

  - id: crossing-opened-on-request
    articles: [902, 903, 904, 905, 906]
    title: { cs: 'Přejezd otevíraný podle potřeby', en: 'A crossing opened on request' }
    text:
      cs: |-
        S úředním povolením může být PZM trvale zamčeno a obsluhuje je jen písemně poučená osoba. Otevře se se souhlasem obou sousedních výpravčích, který určí i čas zavření; nenahrávaný hovor se zapíše. Nedojde-li hlášení o zavření, zpravují se vlaky jako při poruše.
      en: |-
        With official leave, mechanical barriers may be kept locked, and only someone instructed in writing works them. They are opened with the consent of both dispatchers, which also sets when to close; a call that is not recorded is written down. If no report of closing comes, trains are treated as for a failure.
    keywords: { cs: ['trvale uzamčené závory'], en: ['normally locked barriers'] }

  - id: temporary-crossing
    articles: [907]
    title: { cs: 'Dočasný přejezd', en: 'A temporary crossing' }
    text:
      cs: |-
        Dokud se používá, dostávají všechny vlaky a PMD písemný rozkaz a přejezd má výstražné kříže, návěsti Pískejte a podle potřeby pomalou jízdu. Se zamčenou zábranou platí za trvale zavřené PZM.
      en: |-
        While it is in use, all trains and PMDs get a written order, and it has warning crosses, whistle boards and any speed restriction needed. With its bar locked it counts as closed mechanical barriers.
