kind: questions
version: 1

questions:
  - id: extra-wrong-line-frames
    card: columns-of-the-register
    articles: [437]
    ask:
      cs: 'Jak označíte ve sloupci 1 mimořádný vlak jedoucí po nesprávné koleji?'
      en: 'How do you mark an extra train on the wrong line in column 1?'
    right:
      cs: 'Vnějším rámečkem červeným, vnitřním zeleným.'
      en: 'A red frame outside, a green one inside.'
    wrong:
      - cs: 'Vnějším rámečkem zeleným, vnitřním červeným.'
        en: 'A green frame outside, a red one inside.'
      - cs: 'Jen zeleným rámečkem.'
        en: 'A green frame alone.'
    why:
      cs: 'Červená značí mimořádný vlak, zelená nesprávnou kolej.'
      en: 'Red marks an extra train and green the wrong line.'

  - id: train-numbers-in-advance
    card: columns-of-the-register
    articles: [437]
    ask:
      cs: 'Smíte si čísla vlaků předepsat do dopravního deníku dopředu?'
      en: 'May you write train numbers into the register ahead of time?'
    right:
      cs: 'Ne, píší se až s prvním záznamem o vlaku.'
      en: 'No, each goes in with the first entry about the train.'
    wrong:
      - cs: 'Ano, ale jen u pravidelných vlaků vlastní směny.'
        en: 'Yes, but only for the regular trains of my own shift.'
      - cs: 'Ano, nejvýše na hodinu dopředu.'
        en: 'Yes, up to an hour ahead.'
    why:
      cs: 'Vlaky se zapisují v časovém pořadí a psát je napřed není dovoleno.'
      en: 'Trains are entered in time order, and writing ahead is not allowed.'

  - id: what-passing-time-is
    card: columns-of-the-register
    articles: [437]
    ask:
      cs: 'Který okamžik se zapisuje jako čas průjezdu?'
      en: 'Which moment is entered as the passing time?'
    right:
      cs: 'Čelo vlaku míjí odjezdové návěstidlo.'
      en: 'The head passes the exit signal.'
    wrong:
      - cs: 'Čelo vlaku míjí dopravní kancelář.'
        en: 'The head passes the office.'
      - cs: 'Konec vlaku míjí vjezdové návěstidlo stanice.'
        en: 'The tail passes the station’s entry signal.'
    why:
      cs: 'Rozhoduje odjezdové (cestové) návěstidlo, a kde není, návěst Konec vlakové cesty.'
      en: 'The exit (route) signal counts or, where there is none, the end-of-route sign.'

  - id: column-four
    card: columns-of-the-register
    articles: [437]
    ask:
      cs: 'Co se zapisuje do sloupce 4 dopravního deníku?'
      en: 'What goes in column 4 of the register?'
    right:
      cs: 'Stanoviště, která nepotvrdila předvídaný odjezd.'
      en: 'The posts that did not confirm the announcement.'
    wrong:
      - cs: 'Stanoviště, která předvídaný odjezd řádně potvrdila.'
        en: 'The posts that duly confirmed receiving the announcement.'
      - cs: 'Čas nabídky.'
        en: 'The time of the offer.'
    why:
      cs: 'Zapisují se jen ta, která nepotvrdila; nabídka se nezapisuje vůbec.'
      en: 'Only those that did not confirm are entered; an offer is not logged at all.'

  - id: unknown-surname
    card: handover-in-the-register
    articles: [439]
    ask:
      cs: 'Odhlášku vám dá někdo s jiným příjmením, než bylo oznámeno. Co platí?'
      en: 'A clearance comes with a surname other than the one notified. What applies?'
    right:
      cs: 'Neplatí, dokud se nesrovnalost nevysvětlí.'
      en: 'It is invalid until the mismatch is explained.'
    wrong:
      - cs: 'Platí, nové příjmení si jen zapíšu.'
        en: 'It is valid; I just note the new name.'
      - cs: 'Platí, přišla-li po hláskovém telefonu.'
        en: 'It is valid if it came on the block circuit.'
    why:
      cs: 'Hlášení s nesouhlasícím nebo chybějícím příjmením nelze považovat za platné.'
      en: 'A message with a wrong or missing surname cannot be taken as valid.'
