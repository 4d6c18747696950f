kind: questions
version: 1

questions:
  - id: vigilance-failure-speed
    card: brake-or-vigilance-failure
    articles: [1367]
    ask:
      cs: 'Jak jede vlak po poruše kontroly bdělosti na trati?'
      en: 'How does a train go on after its vigilance device fails on the line?'
    right:
      cs: 'Nejvýše 30 km/h do nejbližší stanice'
      en: 'At up to 30 km/h to the nearest station'
    wrong:
      - cs: 'Nejvýše 50 km/h do nejbližší stanice s depem'
        en: 'At up to 50 km/h to the nearest station with a depot'
      - cs: 'Nejvýše 100 km/h až do své cílové stanice'
        en: 'At up to 100 km/h all the way to its destination'
    why:
      cs: 'V nejbližší stanici zastaví a strojvedoucí poruchu ohlásí výpravčímu.'
      en: 'It stops at the nearest station and the driver reports the failure.'

  - id: propelled-train-no-communication
    card: propelled-train
    articles: [1375]
    ask:
      cs: 'Smí výpravčí za nemožného dorozumění vypravit sunutý vlak podle rozhledových poměrů?'
      en: 'May a dispatcher send a propelled train on sight when communication is impossible?'
    right:
      cs: 'Ne, taková jízda je zakázána'
      en: 'No, such a run is forbidden'
    wrong:
      - cs: 'Ano, má-li povolenku'
        en: 'Yes, with the permit'
      - cs: 'Ano, je-li v čele zaměstnanec s rádiem'
        en: 'Yes, with someone at the head who has a radio'
    why:
      cs: 'Výjimkou je jen nemožné dorozumění, které nastalo až za jízdy sunutého vlaku.'
      en: 'The one exception is communication that fails while the propelled train is already running.'

  - id: when-light-engine-gets-sheet
    card: light-engine-sheet
    articles: [1390]
    ask:
      cs: 'Kdy se lokomotivnímu vlaku vydává vlakopis?'
      en: 'When does a light engine get a train sheet?'
    right:
      cs: 'Jede-li podle jízdního řádu vlaku jiného druhu'
      en: 'When it runs to the timetable of another kind of train'
    wrong:
      - cs: 'Při každé jízdě z výchozí stanice'
        en: 'On every run from its starting station'
      - cs: 'Tvoří-li jej více než jedna lokomotiva'
        en: 'When it is made up of more than one engine'
    why:
      cs: 'Dalšími případy jsou zkušební jízda nad 80 km/h a trať podle D3; jinak se nevydává.'
      en: 'The other cases are a test above 80 km/h and a D3 line; otherwise none is issued.'

  - id: service-train-order-time
    card: service-train
    articles: [1400]
    ask:
      cs: 'Kdy nejpozději se objednává služební vlak, nejde-li o nutný pomocný?'
      en: 'By when must a service train be ordered, other than an urgent relief train?'
    right:
      cs: '12 hodin před jízdou'
      en: '12 hours before it runs'
    wrong:
      - cs: '2 hodiny před jízdou'
        en: '2 hours before it runs'
      - cs: '6 hodin před plánovanou jízdou'
        en: '6 hours before it is due to run'
    why:
      cs: 'Objednává se písemně nebo dálnopisem nejméně 12 hodin předem.'
      en: 'It is ordered in writing or by telex at least 12 hours ahead.'

  - id: relief-train-priority
    card: urgent-relief-train
    articles: [1403]
    ask:
      cs: 'Před kterými vlaky má přednost nutný pomocný vlak?'
      en: 'Over which trains does an urgent relief train have priority?'
    right:
      cs: 'Před všemi'
      en: 'Over all of them'
    wrong:
      - cs: 'Před všemi kromě EC a IC'
        en: 'Over all but EC and IC trains'
      - cs: 'Jen před nákladními'
        en: 'Over freight trains only'
    why:
      cs: 'Přednost nutného pomocného vlaku nemá výjimku.'
      en: "An urgent relief train's priority has no exception."

  - id: who-sends-relief-train
    card: urgent-relief-train
    articles: [1404]
    ask:
      cs: 'Kdo rozhoduje o nasazení nutného pomocného vlaku?'
      en: 'Who decides to send an urgent relief train?'
    right:
      cs: 'Výpravčí, popř. po dohodě s dispečery'
      en: 'The dispatcher, if need be with the controllers'
    wrong:
      - cs: 'Strojvedoucí uváznutého vlaku'
        en: 'The driver of the failed train'
      - cs: 'Přednosta stanice se strojmistrem'
        en: 'The stationmaster with the depot foreman'
    why:
      cs: 'Rozhoduje výpravčí, podle situace po dohodě s dispečerským aparátem.'
      en: 'The dispatcher decides, agreeing it with the controllers where the situation calls for that.'
