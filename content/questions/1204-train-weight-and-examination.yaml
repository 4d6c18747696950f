kind: questions
version: 1

questions:
  - id: engine-length-allowance
    card: train-length
    articles: [1205]
    ask:
      cs: 'Jaká délka se počítá na hnací vozidlo neuvedené ve výkazu vozidel?'
      en: 'What length is counted for an engine that is not on the vehicle list?'
    right:
      cs: '20 m'
      en: '20 m'
    wrong:
      - cs: '15 m'
        en: '15 m'
      - cs: '25 m'
        en: '25 m'
    why:
      cs: 'Na každé takové hnací vozidlo se k délce vlaku přičte 20 m.'
      en: "Each such engine adds 20 m to the train's length."

  - id: what-trailing-load-is
    card: train-mass
    articles: [1210]
    ask:
      cs: 'Co tvoří dopravní hmotnost vlaku taženého lokomotivou?'
      en: 'What makes up the trailing load of a locomotive-hauled train?'
    right:
      cs: 'Vozidla, která nevyvíjejí tažnou sílu, náklad a cestující'
      en: 'The vehicles that exert no tractive effort, the load and the passengers'
    wrong:
      - cs: 'Všechna vozidla i s činnou lokomotivou a náklad'
        en: 'All vehicles with the working locomotive, and the load'
      - cs: 'Náklad a cestující bez vlastní hmotnosti vozů'
        en: "The load and passengers without the wagons' tare"
    why:
      cs: 'Činná lokomotiva patří do hmotnosti vlaku, ne do dopravní hmotnosti.'
      en: "A working locomotive is part of the train's weight but not of its trailing load."

  - id: frost-load-reduction
    card: reducing-the-load
    articles: [1217]
    ask:
      cs: 'O kolik lze na žádost strojvedoucího snížit normativ hmotnosti při mrazu pod −10 °C?'
      en: "By how much may the load norm be cut at the driver's request in frost below −10 °C?"
    right:
      cs: 'Až o 10 %'
      en: 'By up to 10 %'
    wrong:
      - cs: 'Až o 2 %'
        en: 'By up to 2 %'
      - cs: 'Až o čtvrtinu'
        en: 'By up to a quarter'
    why:
      cs: 'Za silného mrazu nebo při očekávaném trvalém smýkání kol se zátěž snižuje až o 10 %.'
      en: 'In hard frost, or when constant slipping is expected, the load is cut by up to 10 %.'

  - id: load-norm-tolerance
    card: exceeding-the-load-norm
    articles: [1220]
    ask:
      cs: 'Do jaké meze se normativ hmotnosti nepovažuje za překročený?'
      en: 'Up to what margin is the load norm not deemed exceeded?'
    right:
      cs: 'Do 2 %, nejvýše o 25 t'
      en: '2 %, and 25 t at most'
    wrong:
      - cs: 'Do 5 %, nejvýše však o 50 t'
        en: '5 %, but no more than 50 t'
      - cs: 'Do 10 % bez omezení v tunách'
        en: '10 %, with no limit in tonnes'
    why:
      cs: 'Tolerance je 2 % a zároveň nejvýše 25 t.'
      en: 'The margin is 2 % and at the same time 25 t at most.'

  - id: who-accepts-overload
    card: exceeding-the-load-norm
    articles: [1220]
    ask:
      cs: 'Kdo rozhodne, zda vlak pojede s normativem hmotnosti překročeným nad toleranci?'
      en: 'Who decides whether a train goes with its load norm exceeded beyond the margin?'
    right:
      cs: 'Pouze strojvedoucí'
      en: 'The driver alone'
    wrong:
      - cs: 'Příslušný provozní dispečer'
        en: 'The traffic controller'
      - cs: 'Výpravčí dispoziční stanice'
        en: "The controlling station's dispatcher"
    why:
      cs: 'Převzetí takového vlaku nelze strojvedoucímu přikázat.'
      en: 'A driver cannot be ordered to take such a train.'

  - id: who-removes-repair-label
    card: care-of-wagons
    articles: [1228]
    ask:
      cs: 'Kdo smí sejmout správkovou nálepku?'
      en: 'Who may remove a repair label?'
    right:
      cs: 'Jen zaměstnanec technické služby vozové'
      en: 'Only a member of the wagon technical staff'
    wrong:
      - cs: 'Výpravčí po prohlídce vozu'
        en: 'The dispatcher, after a check'
      - cs: 'Každý zaměstnanec stanice určený v ZDD'
        en: 'Any station employee named in the local rules'
    why:
      cs: 'Zaměstnanec stanice určený v ZDD smí vůz polepit, ale nálepku nesmí sejmout ani opravit.'
      en: 'Station staff named in the local rules may apply a label, but not remove or amend it.'

  - id: doubt-about-wagon-defect
    card: defects-found-in-a-check
    articles: [1233]
    ask:
      cs: 'Zaměstnanec si při prohlídce vozů není jist závadou a vozmistr není přítomen. Kdo rozhodne?'
      en: 'A wagon checker is unsure about a defect and no examiner is present. Who decides?'
    right:
      cs: 'Strojvedoucí'
      en: 'The driver'
    wrong:
      - cs: 'Výpravčí ve službě'
        en: 'The dispatcher on duty'
      - cs: 'Provozní dispečer'
        en: 'The traffic controller'
    why:
      cs: 'Bez vozmistra se o rozhodnutí žádá strojvedoucí.'
      en: 'Without an examiner, the driver is asked to decide.'

  - id: first-thing-coupled
    card: order-of-coupling
    articles: [1240]
    ask:
      cs: 'Co se při svěšování vozidel spojuje jako první?'
      en: 'What is connected first when coupling vehicles?'
    right:
      cs: 'Šroubovka'
      en: 'The screw coupling'
    wrong:
      - cs: 'Brzdové spojky'
        en: 'The brake hoses'
      - cs: 'Kabely'
        en: 'The cables'
    why:
      cs: 'Začíná se šroubovkou; při rozvěšování přijde na řadu poslední.'
      en: 'The screw coupling comes first, and last when uncoupling.'

  - id: dispatcher-as-coupler
    card: who-couples
    articles: [1243]
    ask:
      cs: 'Smí ZDD určit k přivěšování a odvěšování vozidel výpravčího?'
      en: 'May the local rules name the dispatcher to couple and uncouple vehicles?'
    right:
      cs: 'Ne, ani členy vlakové čety'
      en: 'No, nor the conductors'
    wrong:
      - cs: 'Ano, se souhlasem DKV'
        en: 'Yes, if DKV agrees'
      - cs: 'Ano, není-li ve stanici posunovač'
        en: 'Yes, if the station has no shunter'
    why:
      cs: 'Výpravčí ani členové vlakové čety k tomu v ZDD určeni být nesmějí.'
      en: 'Neither dispatchers nor conductors may be named for it in the local rules.'
