kind: rules
version: 1

cards:
  - id: pmd-without-agreement
    articles: [809, 818, 819, 832, 944]
    title:
      cs: 'Sjednání PMD'
      en: 'Agreeing a PMD'
    text:
      cs: 'Každý posun mezi dopravnami výpravčí sjedná se sousedem: odkud, kam, zda zpět či dál, a od kdy do kdy. Soused to v souhlasu zopakuje. Až potom se sepíše rozkaz a dovolí odjezd. Na vyloučenou kolej místo toho stačí svolení výpravčího.'
      en: 'The dispatcher agrees every move between stations with his neighbour: from where, how far, whether back or on, and from when until when. The neighbour repeats this in his consent. Only then is the order written and the move let go. Onto a closed track, the dispatcher’s permission takes the place of that.'
    breach:
      severity: danger
      done:
        cs: 'PMD dostal rozkaz nebo souhlas k odjezdu, ač nebyl sjednán.'
        en: 'A PMD was given its order or its consent to leave before it was agreed.'
      required:
        cs: 'Nejprve jej sjednat se sousední stanicí.'
        en: 'Agree it with the next station first.'

  - id: pmd-refused-without-reason
    articles: [819]
    title:
      cs: 'Odmítnutí PMD'
      en: 'Refusing a PMD'
    text:
      cs: 'Kdo s PMD nesouhlasí, odmítne jej vlastními slovy a uvede důvod.'
      en: 'Whoever does not consent to a PMD refuses it in his own words, and gives the reason.'
    breach:
      severity: remark
      area: wording
      done:
        cs: 'PMD byl odmítnut bez důvodu.'
        en: 'A PMD was refused with no reason.'
      required:
        cs: 'Říci, proč jet nemůže.'
        en: 'Say why it cannot run.'

  - id: second-pmd
    articles: [813, 844]
    title:
      cs: 'Jen jeden PMD v úseku'
      en: 'One PMD at a time'
    text:
      cs: 'Mezi dvěma stanicemi smí být jen jeden PMD. Další smí vyjet pro něj, anebo hledat, proč se nevrátil; hledat se smí nejdříve 15 minut po jeho čase, není-li s ním spojení. Omezení neplatí ani pro odvoz vlaku či jeho části z trati a pro jízdy na vyloučené koleji.'
      en: 'Only one PMD may be between two stations. Another may go to fetch it, or, if it cannot be reached, to find why it has not come back, no sooner than 15 minutes after its time. Nor does the limit apply to bringing in a train or a part of one, or on a closed track.'
    breach:
      severity: danger
      done:
        cs: 'Byl dán souhlas k druhému PMD do téhož úseku.'
        en: 'A second PMD was agreed to between the same stations.'
      required:
        cs: 'Vyčkat zprávy o příjezdu prvního.'
        en: 'Wait for the report that the first has arrived.'

  - id: pmd-onto-occupied-line
    articles: [808, 844]
    title:
      cs: 'PMD a vlaky na trati'
      en: 'A PMD and trains on the line'
    text:
      cs: 'Proti vlaku smí PMD jen pro vlak, který uvázl. Za vlakem smí speciální hnací vozidlo nebo pomoc. Za vlakem nejede ten, kdo se vrací z kilometru ve volném oddílu.'
      en: 'A PMD may run against a train only to fetch one that has failed. Behind a train, a track machine or a relief engine may. One that turns back within a free block section is not behind a train.'
    breach:
      severity: danger
      done:
        cs: 'PMD dostal souhlas k odjezdu na trať, na které je nebo má být vlak.'
        en: 'A PMD was let onto a line that a train is on, or has been agreed for.'
      required:
        cs: 'Vyčkat, až bude trať volná.'
        en: 'Wait until the line is free.'

  - id: pmd-without-line-consent
    articles: [820]
    title:
      cs: 'PMD a traťový souhlas'
      en: 'A PMD and the line consent'
    text:
      cs: 'Stanice, z níž PMD vyjíždí, musí mít traťový souhlas. Neplatí to pro pomoc uvázlému vlaku.'
      en: 'The station that a PMD starts from has to hold the line consent. That does not apply to help for a failed train.'
    breach:
      severity: danger
      done:
        cs: 'PMD dostal souhlas k odjezdu, ač traťový souhlas měl soused.'
        en: 'A PMD was let go while the neighbour held the line consent.'
      required:
        cs: 'Nejprve si traťový souhlas vyžádat.'
        en: 'Ask for the line consent first.'

  - id: pmd-posts-not-told
    articles: [827, 838]
    title:
      cs: 'Ohlášení PMD na trať'
      en: 'Telling the line posts of a PMD'
    text:
      cs: 'Včas před odjezdem se traťová stanoviště dozvědí, odkud, kam a kdy PMD jede a zda se mají obsloužit přejezdy. Cestou k místu manipulace se obsluhují všechny. Nepotvrdí-li závorář, dostane to strojvedoucí v rozkaze.'
      en: 'In good time the line posts are told from where, to where and when the PMD runs, and whether crossings are to be worked. On the way to a place of work all are. If a crossing keeper does not confirm, the driver is told so in his order.'
    breach:
      severity: danger
      done:
        cs: 'Traťová stanoviště o PMD nevěděla, nebo nebyla nařízena obsluha přejezdů.'
        en: 'The line posts were not told of the PMD, or the crossings were not ordered to be worked.'
      required:
        cs: 'Ohlásit jim jízdu ještě před odjezdem.'
        en: 'Announce it to them before it leaves.'

  - id: pmd-order
    articles: [831, 832, 836]
    title:
      cs: 'Rozkaz V PMD'
      en: 'Order V PMD'
    text:
      cs: 'Strojvedoucí PMD má v rozkaze směr jízdy, kde a kdy ji ukončí, podmínky návratu a vše zvláštní: jízdu za vlakem, neobsluhované přejezdy, pomalé jízdy. Zastaví tam, kde to rozkaz určí. Rozkaz sám není souhlasem k jízdě.'
      en: 'A PMD’s driver holds in writing its direction, where and when it ends, how it comes back, and anything special: a train ahead, crossings that are not worked, speed restrictions. He stops where the order says. The order itself is no consent to move.'

  - id: pmd-before-time
    articles: [826]
    title:
      cs: 'Odjezd PMD'
      en: 'When a PMD may leave'
    text:
      cs: 'Souhlas k odjezdu se PMD nesmí dát před sjednaným časem.'
      en: 'A PMD must not be given its consent to leave before the agreed time.'
    breach:
      severity: error
      done:
        cs: 'Souhlas k odjezdu PMD byl dán před sjednaným časem.'
        en: 'A PMD was given its consent to leave before the agreed time.'
      required:
        cs: 'Vyčkat tohoto času.'
        en: 'Wait for that time.'

  - id: pmd-departure-not-reported
    articles: [825, 826]
    title:
      cs: 'Skutečný odjezd PMD'
      en: 'Reporting a PMD’s departure'
    text:
      cs: 'Skutečný čas odjezdu PMD výpravčí vždy ohlásí sousedovi. Oba jej zapíší, stejně jako čas sjednání a obě sjednané doby.'
      en: 'The dispatcher always tells his neighbour when a PMD really left. Both enter it, as they do the time of the agreement and its two agreed times.'
    breach:
      severity: remark
      done:
        cs: 'Odjezd PMD nebyl sousedovi ohlášen.'
        en: 'The neighbour was not told of the PMD’s departure.'
      required:
        cs: 'Ohlásit skutečný čas odjezdu.'
        en: 'Report the time at which it left.'

  - id: pmd-moved-after-time
    articles: [813, 828]
    title:
      cs: 'PMD po uplynutí doby'
      en: 'An overdue PMD'
    text:
      cs: 'Po uplynutí sjednané doby se PMD smí pohybovat jen sjednaným směrem, při jízdě do kilometru a zpět tedy domů. Trať zůstává obsazena, dokud nedojede. PMD, který nevyjede, se zruší u všech, kdo o něm vědí.'
      en: 'Once its time is up, a PMD may move only in the agreed direction, which for one that is to come back is homeward. The line stays taken until it arrives. One that is not going to leave is cancelled with all who know of it.'
    breach:
      severity: danger
      done:
        cs: 'PMD se po uplynutí doby rozjel jiným než sjednaným směrem.'
        en: 'An overdue PMD was moved in another direction than the agreed one.'
      required:
        cs: 'Jet jen ke stanici, v níž má jízda skončit.'
        en: 'Move only towards the station where it is to end.'

  - id: pmd-arrival-not-reported
    articles: [842, 950]
    title:
      cs: 'PMD dojel celý'
      en: 'A PMD has arrived whole'
    text:
      cs: 'Hned po příjezdu se výpravčí od strojvedoucího nebo vedoucího posunu dozví, že PMD dojel celý.'
      en: 'As soon as it is in, the driver or the leader tells the dispatcher that the PMD has arrived whole.'
    breach:
      severity: error
      done:
        cs: 'Příjezd celého PMD nebyl výpravčímu ohlášen.'
        en: 'The dispatcher was not told that the PMD had arrived whole.'
      required:
        cs: 'Ohlásit jej hned po zastavení.'
        en: 'Report it as soon as it has stopped.'

  - id: train-before-pmd-report
    articles: [843, 845]
    title:
      cs: 'Vlak po PMD'
      en: 'A train after a PMD'
    text:
      cs: 'Po PMD smí na tutéž kolej vlak, až když byla dána zpráva o jeho příjezdu a o uvolnění trati.'
      en: 'A train may follow a PMD onto the same track only after the report that it has arrived and that the line is free.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven na trať, z níž nebyl PMD odhlášen.'
        en: 'A train was let onto a line that a PMD had not been reported off.'
      required:
        cs: 'Vyčkat zprávy o uvolnění traťové koleje.'
        en: 'Wait for the report that the line is free.'

  - id: work-trains
    articles: [933, 940, 944, 946, 948]
    title:
      cs: 'Jízda na vyloučenou kolej'
      en: 'Work trains'
    text:
      cs: 'Na vyloučenou traťovou kolej se jezdí jako PMD, podle rozhledu. Rozkaz V s kilometrem zastavení sepíše zaměstnanec pro řízení sledu. Tam i zpět se smí jen se svolením výpravčího. Do dopravní dokumentace se nic nezapisuje.'
      en: 'Vehicles go onto a closed line track as a PMD, on sight. The person in charge of them writes order V, with the kilometre at which they stop. They go and come back only with the dispatcher’s permission. Nothing is entered in the registers.'
