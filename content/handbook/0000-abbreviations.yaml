kind: handbook
version: 1
id: abbreviations
title: { cs: 'Zkratky', en: 'Abbreviations' }

cards:
  - id: abbreviations-of-operation
    source: { cs: 'Seznam zkratek', en: 'List of abbreviations' }
    title: { cs: 'Zkratky PMD, PN, RPN, SHV a ŽST', en: 'The abbreviations PMD, PN, RPN, SHV and ŽST' }
    text:
      cs: |-
        - PMD: posun mezi dopravnami
        - PN: Přivolávací návěst
        - RPN: Ruční přivolávací návěst
        - SHV: speciální hnací vozidlo
        - ŽST: železniční stanice
      en: |-
        - PMD: shunting between stations
        - PN: the call-on signal
        - RPN: the hand call-on signal
        - SHV: a powered special vehicle
        - ŽST: a railway station
    keywords: { cs: ['co znamená zkratka'], en: ['what it stands for'] }

  - id: abbreviations-of-crossings
    source: { cs: 'Seznam zkratek', en: 'List of abbreviations' }
    title: { cs: 'Zkratky PZZ, PZS a PZM', en: 'The abbreviations PZZ, PZS and PZM' }
    text:
      cs: |-
        PZZ je přejezdové zabezpečovací zařízení. Světelné se značí PZS, mechanické PZM.
      en: |-
        PZZ is level-crossing equipment. With lights it is PZS, and mechanical barriers are PZM.
    keywords: { cs: ['co znamená zkratka'], en: ['what it stands for'] }

  - id: abbreviations-of-documents
    source: { cs: 'Seznam zkratek', en: 'List of abbreviations' }
    title: { cs: 'Zkratky pomůcek a dokumentace', en: 'Abbreviations of documents' }
    text:
      cs: |-
        - GVD: grafikon vlakové dopravy; SJŘ: sešitový jízdní řád
        - ZDD: základní dopravní dokumentace; SŘ: staniční řád
        - TTP: Tabulky traťových poměrů; TPÚ: technologické postupy úkonů
        - ND: Plán řadění nákladních vlaků; DŘD: dopravní řád drah
        - TNP: technické normy a interní předpisy
      en: |-
        - GVD: the timetable as a whole; SJŘ: the working timetable book
        - ZDD: the local rules; SŘ: the station's own regulations
        - TTP: the line tables; TPÚ: the work procedures
        - ND: the goods marshalling plan; DŘD: the state railway traffic code
        - TNP: technical standards and internal regulations
    keywords: { cs: ['GVD', 'SJŘ', 'TTP', 'ZDD', 'co znamená zkratka'], en: ['what it stands for'] }

  - id: abbreviations-of-closures
    source: { cs: 'Seznam zkratek', en: 'List of abbreviations' }
    title: { cs: 'Zkratky pro výluky', en: 'Abbreviations for closures' }
    text:
      cs: |-
        - VR: výlukový rozkaz jakéhokoli druhu
        - ROV: rozkaz o výluce; SROV: souhrnný
        - ROVZZ: rozkaz k vypnutí a zapnutí zabezpečovacího zařízení
        - OZOV: odpovědný zástupce objednavatele výluky
      en: |-
        - VR: a closure order of any kind
        - ROV: the order for a closure; SROV: a collective one
        - ROVZZ: the order to switch signalling off and on
        - OZOV: the responsible representative of the closure's client
    keywords: { cs: ['OZOV', 'ROV', 'co znamená zkratka'], en: ['what it stands for'] }

  - id: abbreviations-of-bodies
    source: { cs: 'Seznam zkratek', en: 'List of abbreviations' }
    title: { cs: 'Zkratky útvarů', en: 'Abbreviations of bodies' }
    text:
      cs: |-
        - ČD: České dráhy; GŘ: jejich generální ředitelství
        - DOP: Divize obchodně provozní; OPŘ: její ředitelství v oblasti
        - DDC: Divize dopravní cesty; SDC: Správa dopravní cesty
        - DKV: depo; OOR: opravna; STP: stanice technických prohlídek
        - OS, OJ, VJ: organizační složka, organizační a výkonná jednotka
        - HZS ČD: drážní hasiči; PČR: policie
        - URMIZA: Ústřední registr mimořádných zásilek
      en: |-
        - ČD: Czech Railways; GŘ: their head office
        - DOP: the operations division; OPŘ: its regional directorate
        - DDC: the infrastructure division; SDC: its district
        - DKV: a depot; OOR: a repair works; STP: an inspection station
        - OS, OJ, VJ: organisational and executive units
        - HZS ČD: the railway fire brigade; PČR: the police
        - URMIZA: the central register of exceptional loads
    keywords: { cs: ['co znamená zkratka'], en: ['what it stands for'] }
