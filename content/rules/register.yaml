kind: rules
version: 1

cards:
  - id: register-entry-missing
    articles: [436, 232, 240, 253, 437, 438, 439]
    title:
      cs: 'Zapisuje se hned'
      en: 'Write it down at once'
    text:
      cs: 'Do deníku se píše spolu s hlášením nebo hned po úkonu: přijetí (sl. 2), předvídaný odjezd (3), skutečný odjezd od souseda (6), kolej (7), příjezd a odjezd (13), odhláška (16). Příjezd patří do horní, odjezd do dolní části dvouřádku. Přes všechny sloupce se píše odevzdávka služby a příjmení sousedů.'
      en: "Entries are made with the message or straight after the act: acceptance (column 2), announced departure (3), the neighbour's actual departure (6), track (7), arrival and departure (13), clearance (16). The arrival goes in the upper half of the double row and the departure in the lower. The handover and the neighbours' surnames go across all columns."
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Předepsaný zápis chyběl.'
        en: 'A required entry was missing.'
      required:
        cs: 'Zapsat jej bez odkladu.'
        en: 'Make it without delay.'

  - id: register-entry-wrong
    articles: [437]
    title:
      cs: 'Zápis odpovídá skutečnosti'
      en: 'The register tells the truth'
    text:
      cs: 'Ve sloupci 1 je druh a číslo vlaku, u hlášení čas, kdy zaznělo, a u vlaku čas, kdy zastavil, rozjel se nebo minul odjezdové návěstidlo. Průjezd se značí „pr“ a nevyužitá polovina sloupce 13 se proškrtne.'
      en: 'Column 1 has the kind and number of the train; a message gets the time it was given, and a train the time it stopped, started or passed the exit signal. A pass is marked “pr”, and the unused half of column 13 is ruled through.'
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Zápis neodpovídal tomu, co se stalo.'
        en: 'The entry did not match what happened.'
      required:
        cs: 'Chybný zápis čitelně škrtnout a napsat správný.'
        en: 'Strike it through legibly and write the right one.'

  - id: register-entry-ahead
    articles: [436, 437]
    title:
      cs: 'Nepíše se napřed'
      en: 'Nothing is written beforehand'
    text:
      cs: 'Dvouřádek se zakládá až s prvním záznamem o vlaku a časy se píší spolu s hlášením nebo po úkonu.'
      en: "A train's double row is begun with the first entry about it, and times are written with the message or after the act."
    breach:
      severity: remark
      area: paperwork
      done:
        cs: 'Bylo zapsáno něco, co se dosud nestalo.'
        en: 'Something was written that had not happened.'
      required:
        cs: 'Zapisovat až s hlášením nebo po úkonu.'
        en: 'Write with the message, or after the act.'

  - id: register-not-struck
    articles: [233, 248]
    title:
      cs: 'Zrušená jízda se škrtá'
      en: 'A cancelled journey is struck through'
    text:
      cs: 'Po zrušení přijetí nebo předvídaného odjezdu se záznamy škrtnou tak, aby zůstaly čitelné; u zrušeného přijetí se připíše červeně, kdy se tak stalo. Další jízda téhož vlaku dostane nový dvouřádek.'
      en: "After an acceptance or an announcement is cancelled, its entries are struck through so that they stay legible; a cancelled acceptance also gets its time noted in red. The train's next attempt gets a new double row."
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Záznamy zrušené jízdy zůstaly v platnosti, nebo se pokračovalo v témž dvouřádku.'
        en: 'The entries of a cancelled journey were left standing, or its row was used again.'
      required:
        cs: 'Škrtnout je a založit nový dvouřádek.'
        en: 'Strike them through and begin a new double row.'
