kind: questions
version: 1

questions:
  - id: what-makes-an-accident
    card: accident-or-danger
    articles: [1412]
    ask:
      cs: 'Která mimořádná událost je nehodou v drážní dopravě?'
      en: 'Which incident is a railway accident?'
    right:
      cs: 'Ta, při níž pohyb vozidla způsobil smrt, újmu na zdraví či značnou škodu'
      en: 'One in which a vehicle’s movement caused death, injury or considerable damage'
    wrong:
      - cs: 'Každá, při níž vlak projel hlavní návěstidlo s návěstí Stůj, i bez následků'
        en: 'Any in which a train passed a main signal at stop, even with no consequences'
      - cs: 'Každá, která zastaví provoz na trati déle než hodinu'
        en: 'Any that stops traffic on a line for more than an hour'
    why:
      cs: 'Bez těchto následků jde o ohrožení.'
      en: 'Without those consequences it is an endangerment.'

  - id: incident-on-line-told-to
    card: anyone-reports-an-incident
    articles: [1413]
    ask:
      cs: 'Komu zaměstnanec nejdříve ohlásí mimořádnou událost na širé trati?'
      en: 'Whom does an employee tell first of an incident on the open line?'
    right:
      cs: 'Výpravčímu jedné ze sousedních stanic'
      en: 'The dispatcher of a neighbouring station'
    wrong:
      - cs: 'Svému přímému nadřízenému'
        en: 'His immediate superior'
      - cs: 'Přímo ústřednímu dispečerovi'
        en: 'The central controller directly'
    why:
      cs: 'Hlásí se neprodleně výpravčímu, i bez podrobností; nadřízenému až potom.'
      en: 'It goes to the dispatcher without delay, even without details; the superior comes after.'

  - id: accident-also-reported-to
    card: whom-the-dispatcher-tells
    articles: [1416]
    ask:
      cs: 'Komu výpravčí hlásí nehodu navíc oproti ohrožení?'
      en: 'Whom does the dispatcher tell of an accident but not of an endangerment?'
    right:
      cs: 'Policii ČR'
      en: 'The police'
    wrong:
      - cs: 'Operačnímu středisku HZS ČD'
        en: "ČD's fire service control room"
      - cs: 'Určenému dispečerovi OPŘ'
        en: 'The designated OPŘ controller'
    why:
      cs: 'Vedoucímu, dispečerovi a hasičům se hlásí každá událost, policii navíc nehoda.'
      en: 'The unit head, controller and fire service hear of every incident, the police of accidents too.'

  - id: report-silent-on-next-track
    card: adjacent-track-after-an-incident
    articles: [1418]
    ask:
      cs: 'Výpravčí dostal zprávu o střetnutí vlaku s autem na dvoukolejné trati. O sousední koleji zpráva mlčí. Co platí?'
      en: 'A dispatcher hears that a train has hit a car on a double line. The report says nothing of the other track. What applies?'
    right:
      cs: 'Nesmí na ni pustit vozidlo, dokud se nezjistí její sjízdnost'
      en: 'He lets nothing onto it until its state has been reliably established'
    wrong:
      - cs: 'Pokládá ji za sjízdnou, nebyla-li hlášena překážka'
        en: 'He treats it as passable, as no obstruction was reported'
      - cs: 'Vlaky po ní smějí jet nejvýše 30 km/h'
        en: 'Trains may use it at up to 30 km/h'
    why:
      cs: 'Není-li sjízdnost výslovně uvedena, musí se jízdě po sousední koleji zabránit.'
      en: 'Unless the report expressly says it is passable, movement on the adjacent track must be prevented.'

  - id: who-establishes-passability
    card: adjacent-track-after-an-incident
    articles: [1419]
    ask:
      cs: 'Kdo musí po mimořádné události zajistit zjištění sjízdnosti kolejí?'
      en: 'After an incident, who must have the passability of the tracks established?'
    right:
      cs: 'Výpravčí'
      en: 'The dispatchers'
    wrong:
      - cs: 'Velitel hasičů'
        en: 'The fire commander'
      - cs: 'Policie na místě'
        en: 'The police on the scene'
    why:
      cs: 'Je to povinnost výpravčích; použijí např. pochůzku nebo hnací vozidlo.'
      en: "It is the dispatchers' duty; they use a foot patrol or an engine, for example."

  - id: consent-to-clear-wreckage
    card: at-the-scene
    articles: [1422]
    ask:
      cs: 'Čí souhlas je třeba k zahájení odklizovacích prací?'
      en: 'Whose consent is needed to start clearing up after an incident?'
    right:
      cs: 'Policie ČR, HZS ČD a vyšetřujících zaměstnanců ČD'
      en: "That of the police, ČD's fire service and ČD's investigators"
    wrong:
      - cs: 'Výpravčích obou sousedních stanic'
        en: 'That of both neighbouring dispatchers'
      - cs: 'Přednosty stanice a provozního dispečera'
        en: 'That of the stationmaster and the controller'
    why:
      cs: 'Souhlas musí dát všichni tři; bez něj se začíná jen se záchranou životů.'
      en: 'All three must consent; only life-saving work starts without it.'

  - id: voiding-signals-before-runaway
    card: runaways-on-the-line
    articles: [1426]
    ask:
      cs: 'Jak výpravčí zneplatní návěstidla vlaku, který se vrací před ujetými vozidly?'
      en: 'How does the dispatcher void signals for a train retreating from a runaway?'
    right:
      cs: 'Pouze ústně'
      en: 'Orally only'
    wrong:
      - cs: 'Rozkazem Pv'
        en: 'By order Pv'
      - cs: 'Rozkazem V doručeným poslem'
        en: 'By order V, sent by messenger'
    why:
      cs: 'V tomto mimořádném případě se písemný rozkaz nesepisuje.'
      en: 'In this emergency no written order is made out.'

  - id: runaway-with-people-aboard
    card: stopping-runaways-in-a-station
    articles: [1429]
    ask:
      cs: 'Kdy lze pustit na kusou kolej ujetá vozidla, v nichž jsou lidé?'
      en: 'When may a runaway with people aboard be run onto a dead-end track?'
    right:
      cs: 'Jen v krajní nouzi, např. k záchraně více osob'
      en: 'Only as a last resort, such as to save more people'
    wrong:
      - cs: 'Za žádných okolností'
        en: 'In no circumstances'
      - cs: 'Kdykoli, jsou-li na obou kolejnicích položeny zarážky'
        en: 'Whenever skids have been laid on both rails of the track'
    why:
      cs: 'Kusá kolej, náraz i vykolejení jsou s lidmi ve vozidlech až posledním prostředkem.'
      en: 'With people aboard, a dead end, an impact or a derailment is the last resort.'

  - id: runaway-and-adjacent-track
    card: adjacent-track-and-runaways
    articles: [1430]
    ask:
      cs: 'Vozy ujely na první kolej dvoukolejné trati. Co s vlakem jedoucím po druhé koleji?'
      en: 'Wagons have run away onto track one of a double line. What of a train moving on track two?'
    right:
      cs: 'Musí se zastavit'
      en: 'It must be stopped'
    wrong:
      - cs: 'Smí dojet podle rozhledových poměrů'
        en: 'It may finish its run on sight'
      - cs: 'Jede dál, jeho kolej ohrožena není'
        en: 'It goes on, as its track is not at risk'
    why:
      cs: 'Stojí, dokud se spolehlivě nezjistí, že na jeho koleji nevznikla překážka.'
      en: 'It stands until it is reliably known that its track is not obstructed.'

  - id: stop-signal-to-front-part
    card: train-parts-on-the-move
    articles: [1431]
    ask:
      cs: 'Kdy se přednímu dílu roztrženého vlaku dává návěst Stůj, zastavte všemi prostředky?'
      en: 'When is the front part of a parted train given the stop-by-all-means signal?'
    right:
      cs: 'Jen je-li jisté, že jej zadní díl nedostihne'
      en: 'Only if the rear part is certain not to catch it up'
    wrong:
      - cs: 'Vždy ihned po zjištění'
        en: 'Always, as soon as it is seen'
      - cs: 'Jen jede-li zadní díl těsně za ním'
        en: 'Only if the rear part is close behind'
    why:
      cs: 'Do zastaveného předního dílu by zadní díl mohl narazit.'
      en: 'The rear part could run into a front part that has stopped.'

  - id: skids-kept-for-runaways
    card: equipment-for-stopping-runaways
    articles: [1434]
    ask:
      cs: 'Co musí být na stanovišti, kde lze předpokládat ujetí vozidel?'
      en: 'What must a post keep where a runaway can be expected?'
    right:
      cs: 'Dvě vyhrazené dvoupřírubové zarážky'
      en: 'Two reserved double-flanged skids'
    wrong:
      - cs: 'Jedna přenosná výkolejka'
        en: 'One portable derailer'
      - cs: 'Čtyři zarážky, které slouží i k běžnému posunu'
        en: 'Four skids that also serve for everyday shunting'
    why:
      cs: 'Musí jít o jiné zarážky než ty pro posun a zajišťování vozidel.'
      en: 'They must be other than the skids for shunting and securing vehicles.'

  - id: departure-after-cloudburst
    card: severe-weather
    articles: [1440]
    ask:
      cs: 'Po průtrži mračen může být trať nesjízdná. Co udělá výpravčí s vlakem připraveným k odjezdu?'
      en: 'After a cloudburst the line may be impassable. What does the dispatcher do with a train ready to leave?'
    right:
      cs: 'Po dohodě s dispečerem odloží odjezd do zprávy o sjízdnosti'
      en: 'With the controller, holds it until the line is reported passable'
    wrong:
      - cs: 'Vypraví jej včas s rozkazem Op k jízdě podle rozhledových poměrů'
        en: 'Sends it on time with order Op to run on sight to the next station'
      - cs: 'Rozhodnutí o odjezdu ponechá na strojvedoucím'
        en: 'Leaves the decision to go to the driver'
    why:
      cs: 'Odjezd se odloží; chybějí-li spolehlivé zprávy, vyšle se vozidlo k ověření trati.'
      en: 'Departure is put off; without reliable news a vehicle is sent to prove the line.'
