kind: handbook
version: 1
id: appendices-forms
title: { cs: 'Přílohy: pomůcky a tiskopisy', en: 'Appendices: documents and forms' }

cards:
  - id: documents-at-the-workplace
    appendix: 1
    title: { cs: 'Předpisy a pomůcky zaměstnanců', en: 'Regulations and documents that staff keep at hand' }
    text:
      cs: |-
        Příloha určuje, které předpisy a pomůcky má která funkce u sebe. Na společném pracovišti mohou být společné a přednosta může dovolit elektronické. Kdo je mít nemusí, stejně odpovídá za jejich dodržení. Podřízeným musí výpravčí dovolit nahlédnout do své sbírky.
      en: |-
        The appendix lists the regulations and documents that each job keeps at hand. A shared workplace may share them, and the stationmaster may allow electronic copies. Whoever need not carry one still answers for keeping it. The dispatcher must let his staff consult his collection.

  - id: dispatchers-collection
    appendix: 2
    title: { cs: 'Sbírka předpisů u výpravčího', en: "The dispatcher's collection of regulations" }
    text:
      cs: |-
        Patří do ní mimo jiné D1, D2, D2/1, D2/81, D7, D17, D31, Op16, T100, V15/I, V62, Z1 a Z2 a předpisy místního významu. Více výpravčím stačí jedna, je-li stále dostupná.
      en: |-
        It includes D1, D2, D2/1, D2/81, D7, D17, D31, Op16, T100, V15/I, V62, Z1 and Z2, and the local regulations. Several dispatchers may share one that is always within reach.

  - id: notices-at-a-post
    appendix: 3
    title: { cs: 'Pomůcky a vývěsky na pracovišti', en: 'Documents and notices at a post' }
    text:
      cs: |-
        Výpravčí má mimo jiné sešitové jízdní řády, TTP, listy GVD, čekací doby, přehled pomalých jízd a rozkazy o výlukách. Vyvěšují se seznam vlaků, náčrtky stanice s obvody a spády, plánek trakčního vedení, zákazy vstupu a obsluhy, první pomoc a výtah ze ZDD: přejezdy, oddílová návěstidla, mezidobí a doby pro zastavení posunu a pro předvídaný odjezd. Co je kde třeba, určí přednosta.
      en: |-
        The dispatcher has, among others, the working timetables, line tables, train graphs, waiting times, speed restrictions and closure orders. On the wall go the train list, station sketches with areas and gradients, the contact-line plan, bans on entry and on working the equipment, first aid, and an extract of the local rules: crossings, block signals, headways, and the times for stopping shunting and for announcing a departure. The stationmaster says what is needed where.
    keywords: { cs: ['nástěnka', 'dopravní kancelář'], en: ['notice board', 'office'] }

  - id: filling-in-the-train-report
    appendix: 13
    title: { cs: 'Vyplňování Zprávy o vlaku', en: 'Filling in the train report' }
    text:
      cs: |-
        Uvádí den skutečného odjezdu, číslo vlaku, úsek, dopravní hmotnost, hmotnost nákladu, nápravy podle druhu vozů (bez činných lokomotiv), počet míst, obsluhu vlaku a další činná hnací vozidla. Dočasně připojený díl s vlastními hnacími vozidly má svou zprávu.
      en: |-
        It gives the day of actual departure, the train number, the stretch, the trailing load, the mass of the goods, the axles by kind of vehicle (without working locomotives), the seats, the train staff and the other working units. A portion attached for a time, with its own engines, has its own report.

  - id: authorisation-of-outside-staff
    appendix: 14
    title: { cs: 'Zmocnění zaměstnanců externích dopravců', en: "Authorisation of other carriers' staff" }
    text:
      cs: |-
        Vydává je po zkoušce DOP nebo OPŘ, pro strojvedoucího v traťovém či staničním výkonu, řízení posunu a PMD, vlakovou četu nebo odbavení vlaku. Zaměstnanec je má ve službě u sebe a na požádání je ukáže výpravčímu nebo kontrole. Kontrola je smí odebrat za porušení či nebezpečnou neznalost předpisů. Znalost trati zajišťuje dopravce.
      en: |-
        DOP or the OPŘ issues it after an exam, for a line or station driver, leading shunting and PMDs, train crew, or train preparation. The holder carries it on duty and shows it to the dispatcher or an inspector on request. An inspector may take it away for a breach or dangerous ignorance of the rules. The carrier sees to route knowledge.
    keywords: { cs: ['cizí dopravce', 'průkaz'], en: ['outside operator', 'permit'] }

  - id: colours-of-the-permit
    appendix: 15
    title: { cs: 'Barvy povolenek', en: 'The colours of the permits' }
    text:
      cs: |-
        Za nemožného dorozumění smí mezi stanicemi uvedenými na povolence vypravovat vlaky a PMD jen výpravčí, který ji má. Základní je bílá (příloha 15). Pro obousměrný provoz po jedné koleji dvoukolejné trati platí červená pro první kolej (příloha 16) a modrá pro druhou (příloha 17).
      en: |-
        With no communication, only the dispatcher who holds the permit may send trains and PMDs between the stations named on it. The ordinary one is white (appendix 15). For two-way working over one track of a double line, red is for track one (appendix 16) and blue for track two (appendix 17).
    keywords:
      {
        cs: ['bílá', 'červená', 'modrá povolenka', 'nemožné dorozumění'],
        en: ['white', 'red', 'blue permit', 'no communication'],
      }

  - id: form-of-order-v
    appendix: 18
    title: { cs: 'Tiskopis všeobecného rozkazu', en: 'The form of order V' }
    text:
      cs: |-
        Má číslo vlaku, volný text, místo, datum a razítko. Podepisuje jej ten, kdo jej sepsal, a strojvedoucí; vedoucí vlakové čety jen tehdy, týká-li se text i čety.
      en: |-
        It has the train number, free text, place, date and stamp. Its writer and the driver sign it, and the head of the train crew only if the text concerns the crew too.
    keywords: { cs: ['rozkaz V', 'podpisy'], en: ['general order', 'signatures'] }

  - id: form-of-order-z
    appendix: 20
    title: { cs: 'Části rozkazu Z', en: 'The parts of order Z' }
    text:
      cs: |-
        Část 1: odjezdová návěstidla se neobsluhují a k prvnímu oddílovému se jede podle rozhledu. Část 2: jízda v mezistaničním oddílu, oddílová návěstidla neplatí, nejvýše 120 km/h. Část 3: totéž po nesprávné koleji. Nehodící se část se škrtá šikmo a číslo traťové koleje se píše slovy.
      en: |-
        Part 1: the exit signals are not worked, and the train runs on sight to the first block signal. Part 2: it runs station to station, block signals do not apply, 120 km/h at most. Part 3: the same on the wrong line. Unused parts are struck through diagonally, and the line track's number is written in words.
    keywords:
      {
        cs: ['120 km/h', 'mezistaniční oddíl', 'nesprávná kolej'],
        en: ['station-to-station section', 'wrong line'],
      }

  - id: form-of-order-pv
    appendix: 21
    title: { cs: 'Části rozkazu Pv', en: 'The parts of order Pv' }
    text:
      cs: |-
        - 1: vjezd kolem neobsluhovaného návěstidla;
        - 2: odjezd kolem neobsluhovaných návěstidel, na automatickém bloku podle rozhledu;
        - 3: mezistaniční oddíl, oddílová návěstidla neplatí, nejvýše 120 km/h;
        - 4: mezistaniční oddíl, návěstidlo automatického hradla neplatí;
        - 5: jízda kolem automatického hradla do druhého oddílu;
        - 6: zvýšená opatrnost k přejezdům;
        - 7: vjezd na obsazenou kolej;
        - 8: jiné příkazy.
      en: |-
        - 1: entry past a signal that is not worked;
        - 2: departure past signals that are not worked, on sight on automatic block;
        - 3: station to station, block signals do not apply, 120 km/h at most;
        - 4: station to station, the automatic block post's signal does not apply;
        - 5: past the automatic block post into the second section;
        - 6: extra caution at crossings;
        - 7: entry onto an occupied track;
        - 8: other instructions.
    keywords: { cs: ['Příkaz vlaku', 'diktovaný rozkaz'], en: ['dictated order'] }

  - id: form-of-order-v-pmd
    appendix: 24
    title: { cs: 'Tiskopis rozkazu pro PMD', en: 'The form of the order for a PMD' }
    text:
      cs: |-
        Má třináct předtištěných příkazů a platné se zakroužkují. Určují směr a kolej, kilometr návratu, místo a čas ukončení, platnost návěstidel, jízdu za vlakem nebo za nedojetým vlakem, neúčinkující přejezdy, způsob vjezdu a pomalé jízdy. Podepisují jej ten, kdo jej sepsal, strojvedoucí a zaměstnanec řídící posun.
      en: |-
        It has thirteen printed instructions, and those that apply are ringed. They give the direction and track, the turning kilometre, where and when to finish, which signals apply, running behind a train or in search of an overdue one, crossings that will not work, how to enter, and speed restrictions. Its writer, the driver and the shunt leader sign it.
    keywords: { cs: ['V PMD', 'kroužkování'], en: ['order V PMD'] }
