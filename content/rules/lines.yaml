kind: rules
version: 1

cards:
  - id: procedure-not-in-force
    articles: [213, 237, 277, 286, 304]
    title:
      cs: 'Každá trať má svůj způsob'
      en: 'Each line has its own way of working'
    text:
      cs: 'Vlaky se nabízejí jen tam, kde telefon zabezpečuje obousměrně pojížděnou kolej. Traťové zabezpečovací zařízení nahrazuje nabídku souhlasem a telefonickou odhlášku svou obsluhou nebo činností.'
      en: 'Trains are offered only where the telephone secures a track that is worked both ways. Block equipment replaces the offer with its consent, and the spoken clearance with its own working.'
    breach:
      severity: remark
      done:
        cs: 'Hlášení patří ke způsobu zabezpečení, který na této trati neplatí.'
        en: 'The message belongs to a way of working that is not in force on this line.'
      required:
        cs: 'Postupovat podle zařízení této trati.'
        en: "Work by this line's own system."

  - id: dispatch-without-announcement
    articles: [221]
    title:
      cs: 'Předvídaný odjezd se hlásí vždy'
      en: 'Every departure is announced'
    text:
      cs: 'I tam, kde se vlaky nenabízejí, se musí o každém odjezdu předem dozvědět sousední stanice a všechna traťová stanoviště.'
      en: 'Even where trains are not offered, the next station and every line post have to hear of each departure beforehand.'
    breach:
      severity: error
      done:
        cs: 'Vlak byl vypraven bez ohlášení předvídaného odjezdu.'
        en: 'The train was sent without its departure having been announced.'
      required:
        cs: 'Ohlásit jej jednu až pět minut předem.'
        en: 'Announce it one to five minutes ahead.'

  - id: dispatch-against-objection
    articles: [226, 496]
    title:
      cs: 'Nesouhlas sousední stanice'
      en: 'When the next station objects'
    text:
      cs: 'Sousední výpravčí potvrdí předvídaný odjezd, jen když s jízdou souhlasí. Řekne-li, že nesouhlasí, vlak zůstane ve stanici.'
      en: 'The next dispatcher confirms an announcement only if he agrees to the train. If he says that he does not, the train stays in the station.'
    breach:
      severity: error
      done:
        cs: 'Vlak byl vypraven přes nesouhlas sousední stanice.'
        en: 'The train was sent although the next station had objected.'
      required:
        cs: 'Odjezd zrušit a vyčkat výzvy.'
        en: 'Cancel the announcement and wait to be invited.'

  - id: line-consent
    articles: [273, 274, 359]
    title:
      cs: 'Traťový souhlas'
      en: 'The line consent'
    text:
      cs: 'Na obousměrně pojížděnou kolej s traťovým zařízením lze postavit odjezd jen ze stanice, která má souhlas. Druhá o něj požádá; udělit jej lze, jen když je trať volná a není na ni postavena cesta.'
      en: 'On a track with block equipment that is worked both ways, only the station that holds the consent can set an exit. The other asks for it; it can be granted only while the line is free and no route leads onto it.'

  - id: block-equipment
    articles: [271, 277, 284, 286, 304, 312]
    title:
      cs: 'Druhy traťového zařízení'
      en: 'The kinds of block equipment'
    text:
      cs: 'U poloautomatického bloku dává odhlášku obsluhou přístroje výpravčí nebo hradlař. Automatické hradlo a automatický blok zjišťují volnost samy. Kolem oddílového návěstidla automatického bloku smí vlak po zastavení pokračovat podle rozhledu, nevidí-li před sebou konec jiného.'
      en: 'With semi-automatic block, the dispatcher or keeper gives the clearance by working the instrument. An automatic block post and automatic block detect a free section themselves. After stopping at an automatic block signal, a train may go on at sight unless the tail of another is in view.'

  - id: section-not-checked-free
    articles: [236]
    title:
      cs: 'Jeden výpravčí pro dvě stanice'
      en: 'One dispatcher for two stations'
    text:
      cs: 'Mezi stanicemi, které řídí týž výpravčí, se netelefonuje. Před každou jízdou se sám přesvědčí, že je oddíl volný a že do něj nedovolil jinou.'
      en: 'Between two stations that one dispatcher works, there is nobody to telephone. Before each train he makes sure himself that the section is free and that he has let no other into it.'
    breach:
      severity: danger
      done:
        cs: 'Jízda byla dovolena do oddílu, kde už jiný vlak jel nebo měl jízdu dovolenu.'
        en: 'A train was let into a section that another was in, or had been let into.'
      required:
        cs: 'Vyčkat, až předchozí vlak dojede celý.'
        en: 'Wait until the earlier train is in, whole.'

  - id: headway-not-kept
    articles: [204, 305]
    title:
      cs: 'Následné mezidobí'
      en: 'The headway'
    text:
      cs: 'Mezi dvěma odjezdy na tutéž traťovou kolej musí uplynout stanovený čas, aby druhý vlak nedojížděl první.'
      en: 'A set time has to pass between two departures onto the same line track, so that the second train does not catch up with the first.'
    breach:
      severity: error
      done:
        cs: 'Vlak odjel za předchozím dříve, než dovoluje mezidobí.'
        en: 'The train followed the previous one sooner than the headway allows.'
      required:
        cs: 'Vyčkat konce mezidobí.'
        en: 'Wait for the headway to run out.'

  - id: too-many-trains-on-line
    articles: [305]
    title:
      cs: 'Ne více vlaků než oddílů'
      en: 'No more trains than sections'
    text:
      cs: 'Na automatickém bloku se vlaky nesmějí na trati hromadit. Mezi stanicemi jich smí být nejvýše tolik, kolik je oddílů.'
      en: 'Trains must not pile up on automatic block. There may be no more of them between two stations than there are sections.'
    breach:
      severity: error
      done:
        cs: 'Na trať byl vypraven vlak, ačkoli na každý oddíl už jeden připadal.'
        en: 'A train was sent although there was already one for every section.'
      required:
        cs: 'Vyčkat, až první vlak dojede.'
        en: 'Wait until the first of them has arrived.'

  - id: held-train-not-reported
    articles: [289, 306]
    title:
      cs: 'Vlak dlouho u vjezdu'
      en: 'A train held at the entry signal'
    text:
      cs: 'Stojí-li vlak u vjezdového návěstidla déle než 10 minut a na trati jsou samočinná oddílová návěstidla, musí se to zadní stanice dozvědět. Znění předepsáno není.'
      en: 'If a train stands at the entry signal for more than 10 minutes on a line with automatic block signals, the station in rear has to be told. No wording is prescribed.'
    breach:
      severity: remark
      done:
        cs: 'Zadržení vlaku u vjezdového návěstidla nebylo ohlášeno.'
        en: 'The holding of the train at the entry signal was not reported.'
      required:
        cs: 'Ohlásit je zadní stanici.'
        en: 'Report it to the station in rear.'

  - id: against-direction-not-agreed
    articles: [348, 349, 359]
    title:
      cs: 'Jízda proti správnému směru'
      en: 'Running against the right direction'
    text:
      cs: 'O jízdě po koleji určené pro opačný směr se oba výpravčí musí dohodnout. Dohodou je zde předvídaný odjezd s číslem traťové koleje, který soused potvrdí.'
      en: 'Both dispatchers have to agree before a train uses the track meant for the other direction. Here the agreement is an announcement that names the line track, confirmed by the neighbour.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven proti správnému směru bez souhlasu souseda.'
        en: "The train was sent against the right direction without the neighbour's agreement."
      required:
        cs: 'Vyčkat jeho potvrzení.'
        en: 'Wait for his confirmation.'

  - id: announced-track-differs
    articles: [226, 350]
    title:
      cs: 'Traťová kolej v hlášení'
      en: 'The line track in the announcement'
    text:
      cs: 'Jede-li vlak po jiné než pravidelné traťové koleji, musí její číslo zaznít v předvídaném odjezdu.'
      en: "When a train takes a line track other than its regular one, the announcement has to give that track's number."
    breach:
      severity: error
      done:
        cs: 'Vlak byl vypraven na jinou traťovou kolej, než byla ohlášena.'
        en: 'The train was sent onto a line track other than the announced one.'
      required:
        cs: 'Odjezd zrušit a ohlásit znovu se správnou kolejí.'
        en: 'Cancel the announcement and make it again with the right track.'

  - id: train-beside-halt
    articles: [353]
    title:
      cs: 'Zastávka bez podchodu'
      en: 'A halt without a subway'
    text:
      cs: 'Zastavuje-li osobní vlak jedoucí proti správnému směru v zastávce bez podchodu, přecházejí cestující sousední kolej. Po té proto nesmí nic jet.'
      en: 'When a passenger train running against the right direction calls at a halt without a subway, its passengers cross the other track. Nothing may therefore run on that track.'
    breach:
      severity: danger
      done:
        cs: 'Po sousední koleji jel vlak současně s osobním vlakem proti správnému směru.'
        en: 'A train ran on the other track at the same time as a passenger train against the right direction.'
      required:
        cs: 'Vypravit druhý vlak, až první dojede.'
        en: 'Send the second train when the first has arrived.'

  - id: route-to-wrong-line
    articles: [455, 467]
    title:
      cs: 'Cesta správným směrem'
      en: 'A route to the right line'
    text:
      cs: 'Za správnou vlakovou cestu odpovídá výpravčí. Na odbočnou trať, po které vlak jet nemá, strojvedoucí nevyjede.'
      en: 'The dispatcher answers for the right route being prepared. A driver does not take a route onto a line that his train is not booked over.'
    breach:
      severity: error
      done:
        cs: 'Odjezdová cesta vedla na jinou trať, než kam vlak jede.'
        en: "The exit route led to a line other than the train's."
      required:
        cs: 'Cestu zrušit a postavit správnou.'
        en: 'Cancel it and set the right one.'
