kind: questions
version: 1

questions:
  - id: most-people-in-cab
    card: riding-in-the-cab
    articles: [1278]
    ask:
      cs: 'Kolik osob smí nejvýše jet v kabině, z níž se hnací vozidlo řídí?'
      en: 'How many people at most may be in the cab from which an engine is driven?'
    right:
      cs: 'Čtyři včetně strojvedoucího'
      en: 'Four including the driver'
    wrong:
      - cs: 'Tři i se strojvedoucím'
        en: 'Three with the driver'
      - cs: 'Čtyři a k tomu navíc strojvedoucí'
        en: 'Four in addition to the driver'
    why:
      cs: 'Nejvýše čtyři i se strojvedoucím, a jen dovoluje-li prostor nerušené řízení.'
      en: 'Four at most with the driver, and only if there is room to drive undisturbed.'

  - id: wrong-line-without-order
    card: driver-sent-the-wrong-way
    articles: [1303]
    ask:
      cs: 'Strojvedoucí zjistí, že odjíždí na nesprávnou kolej, a nemá o tom písemný rozkaz. Co udělá?'
      en: 'A driver finds he is leaving onto the wrong line with no written order. What does he do?'
    right:
      cs: 'Neprodleně zastaví a oznámí to výpravčímu'
      en: 'He stops at once and tells the dispatcher'
    wrong:
      - cs: 'Jede do přední stanice podle rozhledových poměrů'
        en: 'He goes on to the next station, running on sight'
      - cs: 'Zastaví a hned sám couvne zpět za odjezdové návěstidlo'
        en: 'He stops and at once sets back behind the exit signal'
    why:
      cs: 'Jízda na nesprávnou kolej vyžaduje písemné zpravení; bez něj musí vlak zastavit.'
      en: 'Running on the wrong line needs written notice; without it the train must stop.'

  - id: headlights-for-danger-on-next-track
    card: driver-sees-danger
    articles: [1308]
    ask:
      cs: 'Jak strojvedoucí označí čelo vlaku, zpozoruje-li překážku na sousední traťové koleji?'
      en: 'What does a driver show in front on seeing an obstruction on the adjacent line?'
    right:
      cs: 'Rozsvítí jedno červené světlo a ostatní zhasne'
      en: 'One red light, with all the other lights put out'
    wrong:
      - cs: 'Rozsvítí dvě červená světla a bílá nechá svítit'
        en: 'Two red lights, with the white ones left burning'
      - cs: 'Přerušovaně bliká bílými světly'
        en: 'White lights flashing on and off'
    why:
      cs: 'Jedno červené světlo na čele varuje protijedoucí vlak; zároveň se co nejrychleji zpraví výpravčí.'
      en: 'One red light in front warns an oncoming train; the dispatcher is told as fast as possible too.'

  - id: reversing-after-overrun
    card: no-setting-back-after-a-signal
    articles: [1310]
    ask:
      cs: 'Vlak zastavil čelem za hlavním návěstidlem v poloze Stůj. Kdy smí couvnout?'
      en: 'A train has stopped with its head past a main signal at stop. When may it set back?'
    right:
      cs: 'Se souhlasem toho, kdo návěstidlo obsluhuje'
      en: 'With the consent of whoever works the signal'
    wrong:
      - cs: 'Ihned, jde-li nejvýše o 20 m'
        en: 'At once, if by 20 m at most'
      - cs: 'Jakmile se přesvědčí, že kolej za vlakem je volná'
        en: 'Once the driver is sure that the track behind is clear'
    why:
      cs: 'Je třeba souhlas výpravčího nebo strážníka oddílu, který návěstidlo obsluhuje.'
      en: 'It needs the consent of the dispatcher or keeper who works the signal.'

  - id: rear-distance-from-fouling-point
    card: tail-clear-of-the-fouling-point
    articles: [1312]
    ask:
      cs: 'Jak daleko od námezníku má stát konec vlaku bez postrku, pojede-li se po sbíhající se koleji?'
      en: 'How far from the fouling point should the rear of an unbanked train stand if the converging track will be used?'
    right:
      cs: 'Nejméně 20 m'
      en: 'At least 20 m'
    wrong:
      - cs: 'Nejméně 5 m'
        en: 'At least 5 m'
      - cs: 'Nejméně 100 m'
        en: 'At least 100 m'
    why:
      cs: 'Při menší vzdálenosti než 20 m zařídí výpravčí další opatření, např. utažení ruční brzdy.'
      en: 'Under 20 m, the dispatcher takes further steps, such as having a handbrake applied.'

  - id: who-keeps-front-fouling-point
    card: stopping-in-a-station
    articles: [1332]
    ask:
      cs: 'Kdo po zastavení vlaku ve stanici odpovídá za volnost předního námezníku?'
      en: 'Once a train has stopped at a station, who answers for the fouling point ahead being clear?'
    right:
      cs: 'Strojvedoucí vedoucího hnacího vozidla'
      en: 'The driver of the leading engine'
    wrong:
      - cs: 'Výhybkář na odjezdovém zhlaví'
        en: 'The switchman at the exit'
      - cs: 'Vedoucí vlakové čety'
        en: 'The chief conductor'
    why:
      cs: 'Přední námezník hlídá strojvedoucí vedoucího vozidla.'
      en: "The fouling point ahead is the leading driver's responsibility."

  - id: defect-check-without-examiner
    card: telling-the-dispatcher-at-a-stop
    articles: [1335]
    ask:
      cs: 'Závorář ohlásil závadu na voze. Kdo vůz prohlédne ve stanici bez vozmistra?'
      en: 'A crossing keeper reported a wagon defect. Who examines it at a station with no examiner?'
    right:
      cs: 'Strojvedoucí vedoucího vozidla'
      en: 'The driver of the leading engine'
    wrong:
      - cs: 'Výpravčí, který hlášení přijal'
        en: 'The dispatcher who took the report'
      - cs: 'Nejbližší výhybkář'
        en: 'The nearest switchman'
    why:
      cs: 'Prohlédne jej strojvedoucí; zůstane-li ve vlaku, znovu pak nejbližší vozmistr.'
      en: 'The driver does; if it stays in the train, the nearest examiner sees it again.'
