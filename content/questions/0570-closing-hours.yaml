kind: questions
version: 1

questions:
  - id: crossing-keeper-closing
    card: what-a-closing-is
    articles: [570]
    ask:
      cs: 'Kdy je možná výluka služby závoráře na širé trati?'
      en: 'When may a crossing keeper’s post on the open line close?'
    right:
      cs: 'Když nic nejezdí nebo je přejezd trvale uzavřen.'
      en: 'While nothing runs, or with the crossing kept shut.'
    wrong:
      - cs: 'Kdykoli, dostanou-li všechny vlaky rozkaz Op, část A.'
        en: 'At any time, if all the trains are given order Op, part A.'
      - cs: 'Jezdí-li jen nákladní vlaky.'
        en: 'While only freight trains run.'
    why:
      cs: 'Jiné možnosti předpis nepřipouští.'
      en: 'The regulation allows no other case.'

  - id: speed-in-closed-station
    card: running-through-a-closed-post
    articles: [575]
    ask:
      cs: 'Vlak má rozkaz, že návěstidla stanice s výlukou služby neplatí; světelný indikátor tam není. Jak rychle smí přes výhybky?'
      en: 'A train has an order that a closed station’s signals do not apply; there is no lit indicator. How fast may it take the points?'
    right:
      cs: 'Nejvýše 40 km/h.'
      en: 'At most 40 km/h.'
    wrong:
      - cs: 'Nejvýše 30 km/h.'
        en: 'At most 30 km/h.'
      - cs: 'Traťovou rychlostí.'
        en: 'At line speed.'
    why:
      cs: 'Omezení odpadá jen při návěstech dovolujících jízdu nebo světelném indikátoru neplatnosti.'
      en: 'The limit is lifted only by proceed aspects or the lit invalid-signal indicator.'

  - id: cannot-report-closing
    card: closing-and-opening-a-post
    articles: [577]
    ask:
      cs: 'Pro poruchu spojení nemůžete ohlásit ukončení dopravní služby. Co uděláte?'
      en: 'A fault stops you from reporting the end of duty. What do you do?'
    right:
      cs: 'Službu neukončím.'
      en: 'I stay on duty.'
    wrong:
      - cs: 'Ukončím ji a zprávu pošlu posledním vlakem.'
        en: 'I close, and send word by the last train.'
      - cs: 'Ukončím ji v čase podle rozkazu o výluce.'
        en: 'I close at the time in the closing order.'
    why:
      cs: 'Bez ohlášení určeným stanicím se služba ukončit nesmí.'
      en: 'Duty may not end without a report to the named stations.'

  - id: first-step-on-opening
    card: closing-and-opening-a-post
    articles: [578, 579]
    ask:
      cs: 'Co uděláte, než ohlásíte zahájení dopravní služby po její výluce?'
      en: 'What do you do before reporting the start of duty after a closing?'
    right:
      cs: 'Vyžádám si od sousedů zprávu o vlakové dopravě.'
      en: 'Ask the neighbours about the traffic.'
    wrong:
      - cs: 'Vyžádám si od přednosty písemné svolení.'
        en: 'Ask the stationmaster for written leave.'
      - cs: 'Zavedu telefonické dorozumívání.'
        en: 'Introduce telephone working.'
    why:
      cs: 'Výluku lze ukončit, jen když v přilehlých úsecích nic nejede ani není sjednáno.'
      en: 'A closing may end only with nothing running or agreed on the adjoining lines.'

  - id: who-cancels-closing
    card: changes-during-a-closing
    articles: [582]
    ask:
      cs: 'Kdo může při mimořádnostech rozhodnout o zrušení výluky služby?'
      en: 'Who may decide to cancel a closing in a disruption?'
    right:
      cs: 'Vedoucí dispečer OPŘ.'
      en: 'The OPŘ’s chief controller.'
    wrong:
      - cs: 'Výpravčí přednostního směru.'
        en: 'The dispatcher of the priority direction.'
      - cs: 'Přednosta stanice.'
        en: 'The stationmaster.'
    why:
      cs: 'Vlaky se o zrušení zpravují písemně v poslední obsazené stanici.'
      en: 'Trains are told in writing at the last staffed station.'
