kind: questions
version: 1

questions:
  - id: which-is-pilot-engine
    card: train-engine-and-pilot
    articles: [1096]
    ask:
      cs: 'Vlak táhnou dvě činná hnací vozidla v čele. Jak se nazývá první z nich?'
      en: 'Two working engines pull a train from its head. What is the first one called?'
    right:
      cs: 'Přípřežní; je vedoucí'
      en: 'The pilot engine; it leads'
    wrong:
      - cs: 'Vlakové; druhé je přípřežní'
        en: 'The train engine; the second is the pilot'
      - cs: 'Vložené; je vedoucí'
        en: 'The mid engine; it leads'
    why:
      cs: 'První vozidlo je přípřežní a vždy vedoucí, druhé je vlakové.'
      en: 'The first is the pilot engine and always the leading one; the second is the train engine.'

  - id: most-bankers-on-train
    card: coupled-and-uncoupled-banker
    articles: [1097]
    ask:
      cs: 'Kolik hnacích vozidel smí být nejvýše na postrku?'
      en: 'How many engines may bank a train at most?'
    right:
      cs: 'Dvě činná, nebo jedna dvoudílná lokomotiva'
      en: 'Two working ones, or one two-section locomotive'
    wrong:
      - cs: 'Jedno činné bez ohledu na trať'
        en: 'One working engine on any line'
      - cs: 'Tři činná, jsou-li všechna zavěšena'
        en: 'Three working ones, if all are coupled'
    why:
      cs: 'Dvoudílná lokomotiva se počítá za dva postrky a více než dva být nesmějí.'
      en: 'A two-section locomotive counts as two bankers, and two is the limit.'

  - id: banker-within-station-notice
    card: telling-drivers-of-a-banker
    articles: [1100]
    ask:
      cs: 'Jak se zpraví strojvedoucí o použití postrku jen v obvodu stanice?'
      en: 'How are drivers told of banking within the station only?'
    right:
      cs: 'Ústně, v čele i na postrku'
      en: 'Orally, at the head and on the banker'
    wrong:
      - cs: 'Vždy písemným rozkazem, v čele i na postrku'
        en: 'Always by written order, at the head and on the banker'
      - cs: 'Ústně, ale jen na postrku'
        en: 'Orally, but only on the banker'
    why:
      cs: 'Pro postrk v obvodu stanice stačí ústní zpravení, ale obou strojvedoucích.'
      en: 'Word of mouth is enough for banking within a station, but both drivers must get it.'

  - id: banking-change-told-orally
    card: telling-drivers-of-a-banker
    articles: [1102]
    ask:
      cs: 'Kterou odchylku v postrkové službě smí výpravčí oznámit strojvedoucímu vedoucího vozidla ústně?'
      en: 'Which change to booked banking may the dispatcher tell the leading driver orally?'
    right:
      cs: 'Že postrk nebude k vlaku zařazen'
      en: 'That no banker will be provided'
    wrong:
      - cs: 'Že postrk jede nezavěšen'
        en: 'That it runs uncoupled'
      - cs: 'Že se postrk vrátí z jiného místa trati'
        en: 'That it will return from another point on the line'
    why:
      cs: 'Odchylky se dávají písemným rozkazem; výjimkou je nezařazení postrku.'
      en: 'Changes go in a written order; the exception is a banker not being provided.'

  - id: mid-train-locomotive-position
    card: mid-train-engine
    articles: [1103]
    ask:
      cs: 'Kam se řadí vložená lokomotiva v nákladním vlaku?'
      en: 'Where does a mid-train locomotive go in a freight train?'
    right:
      cs: 'Do přední třetiny'
      en: 'In the front third'
    wrong:
      - cs: 'Do prostřední třetiny'
        en: 'In the middle third'
      - cs: 'Do poslední třetiny'
        en: 'In the rearmost third'
    why:
      cs: 'Smí být jen jedna, v přední třetině průběžně brzděného vlaku.'
      en: 'There may be just one, in the front third of a continuously braked train.'

  - id: banker-falls-behind
    card: working-with-several-engines
    articles: [1104]
    ask:
      cs: 'Nepřivěšený postrk se za jízdy oddělil od vlaku. Co udělá jeho strojvedoucí?'
      en: 'An uncoupled banker has lost contact with the moving train. What does its driver do?'
    right:
      cs: 'Zastaví, dává návěst k zastavení a připojí se až ke stojícímu vlaku'
      en: 'He stops, signals the train to stop and closes up once it stands'
    wrong:
      - cs: 'Opatrně vlak dojede, dá návěst Pozor a za jízdy znovu začne tlačit'
        en: 'He carefully catches up, sounds the warning and resumes pushing on the move'
      - cs: 'Ihned se bez další návěsti vrátí do zadní stanice'
        en: 'He returns to the station in rear at once, giving no signal'
    why:
      cs: 'Znovu se připojit lze teprve po zastavení vlaku.'
      en: 'It may rejoin only after the train has stopped.'

  - id: group-three-engine-notice
    card: marshalling-traction-units
    articles: [1108]
    ask:
      cs: 'Do vlaku je mimořádně zařazeno dopravované hnací vozidlo skupiny přechodnosti 3. Jak se to dozví strojvedoucí vedoucího vozidla?'
      en: 'A conveyed engine of availability group 3 is added to a train out of course. How does the leading driver learn of it?'
    right:
      cs: 'Písemným rozkazem od výpravčího'
      en: "By the dispatcher's written order"
    wrong:
      - cs: 'Ústně od vozmistra'
        en: 'Orally from the examiner'
      - cs: 'Ústně od zaměstnance, který řídil posun'
        en: 'Orally from the person in charge of shunting'
    why:
      cs: 'Ústní zpravení stačí jen u posunového dílu a PMD.'
      en: 'Word of mouth is enough only for a cut or a PMD.'

  - id: ready-engine-in-load
    card: hauled-traction-units
    articles: [1111]
    ask:
      cs: 'Započítává se hnací vozidlo pohotové k službě do dopravní hmotnosti vlaku?'
      en: 'Does an engine ready for service count towards the trailing load?'
    right:
      cs: 'Ano, vždy'
      en: 'Yes, always'
    wrong:
      - cs: 'Ne, je obsazeno četou'
        en: 'No, since it is crewed'
      - cs: 'Jen váží-li přes 65 t'
        en: 'Only if it is over 65 t'
    why:
      cs: 'Do dopravní hmotnosti patří vozidlo nečinné i pohotové k službě.'
      en: 'Both dead engines and those ready for service are part of the trailing load.'
