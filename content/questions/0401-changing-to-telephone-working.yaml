kind: questions
version: 1

questions:
  - id: priority-direction-station
    card: changing-to-telephone-working
    articles: [402]
    ask:
      cs: 'Která stanice je stanicí přednostního směru?'
      en: 'Which is the station of the priority direction?'
    right:
      cs: 'Ta, kde je uložena povolenka pro danou kolej.'
      en: 'The one where that track’s permit is kept.'
    wrong:
      - cs: 'Ta, která má právě udělen traťový souhlas.'
        en: 'The one that holds the line consent at the time.'
      - cs: 'Ta, která poruchu zjistila.'
        en: 'The one that found the fault.'
    why:
      cs: 'Její výpravčí ohlašuje zavedení i ukončení telefonického dorozumívání.'
      en: 'Its dispatcher declares the start and the end of telephone working.'

  - id: before-first-telephone-train
    card: changing-to-telephone-working
    articles: [402]
    ask:
      cs: 'Porouchal se traťový blok. Co musí předcházet nabídce prvního vlaku za telefonického dorozumívání?'
      en: 'The block has failed. What must come before the first offer under telephone working?'
    right:
      cs: 'Telefonická odhláška za posledním vlakem.'
      en: 'A telephone clearance for the last train.'
    wrong:
      - cs: 'Zápis udržujícího zaměstnance o poruše.'
        en: 'The maintainer’s entry about the fault.'
      - cs: 'Odeslání povolenky do sousední stanice.'
        en: 'Sending the permit to the next station.'
    why:
      cs: 'Odhláší se poslední vlak vypravený ještě za činnosti zařízení.'
      en: 'The last train sent while the equipment worked has to be cleared.'

  - id: case-for-telephone-working
    card: when-telephone-working-is-required
    articles: [403]
    ask:
      cs: 'Ve kterém případě se musí přejít na telefonické dorozumívání?'
      en: 'Which case requires telephone working?'
    right:
      cs: 'Při jízdě proti směru uděleného souhlasu.'
      en: 'A run against the direction of the consent.'
    wrong:
      - cs: 'Při jízdě proti správnému směru s uděleným souhlasem.'
        en: 'A run against the right direction, with the consent.'
      - cs: 'Při poruše kontrolních světel automatického bloku.'
        en: 'A failure of the automatic block’s indicator lights.'
    why:
      cs: 'S uděleným souhlasem i s vadnými kontrolkami jízdu dál zabezpečuje traťové zařízení.'
      en: 'With the consent, or with only indicators out, the block still protects the train.'

  - id: restore-after-fault
    card: when-telephone-working-is-required
    articles: [404]
    ask:
      cs: 'Traťové zařízení po poruše zdánlivě opět pracuje. Kdy smíte obnovit jízdy podle něj?'
      en: 'After a fault, the block seems to work again. When may you go back to it?'
    right:
      cs: 'Až udržující zaměstnanec zapíše nebo ohlásí, že je v pořádku.'
      en: 'Once the maintainer enters or reports that it is in order.'
    wrong:
      - cs: 'Jakmile podle něj bez závady projede jeden vlak.'
        en: 'As soon as one train has run under it without trouble.'
      - cs: 'Ihned po dohodě se sousedem.'
        en: 'As soon as the neighbour agrees.'
    why:
      cs: 'Bez udržujícího zaměstnance to jde jen tehdy, nebyla-li důvodem porucha, údržba ani zapínání zařízení.'
      en: 'The maintainer’s word is unnecessary only if the reason was not a fault, maintenance or switching on.'

  - id: changeover-entry
    card: changeover-wordings
    articles: [406]
    ask:
      cs: 'Jak se přechod na telefonické dorozumívání zapisuje do dopravního deníku?'
      en: 'How is a change to telephone working entered in the register?'
    right:
      cs: 'Oba výpravčí červeně na nejbližší volný dvouřádek.'
      en: 'By both dispatchers, in red, on the next free double line.'
    wrong:
      - cs: 'Jen výpravčí přednostního směru, do poznámek.'
        en: 'By the priority dispatcher alone, under remarks.'
      - cs: 'Oba výpravčí zeleně do sloupce 1.'
        en: 'By both, in green, in column 1.'
    why:
      cs: 'Zavedení i ukončení zapisují červeně obě stanice.'
      en: 'Both stations log the start and the end in red.'

  - id: consent-neither-way
    card: consent-stuck
    articles: [409]
    ask:
      cs: 'Traťový souhlas nelze udělit pro žádný směr. Jak se jízdy zabezpečují?'
      en: 'The consent cannot be given in either direction. How are trains protected?'
    right:
      cs: 'V obou směrech nabídkou, přijetím a telefonickou odhláškou.'
      en: 'By offer, acceptance and telephone clearance, both ways.'
    wrong:
      - cs: 'V obou směrech nabídkou a přijetím, odhlášky dává zařízení.'
        en: 'By offer and acceptance both ways, with the block clearing.'
      - cs: 'Povolenkou a rozkazem Op, část B.'
        en: 'By the permit and order Op, part B.'
    why:
      cs: 'Zařízení nezabezpečuje žádný směr, spojení však funguje.'
      en: 'The equipment protects neither direction, but communication works.'

  - id: semi-automatic-call-on
    card: extra-clearance-on-semi-automatic-block
    articles: [413]
    ask:
      cs: 'Na poloautomatickém bloku odjíždí následný vlak na přivolávací návěst. Máte souhlas i závěr cesty a blok půjde obsloužit. Co je třeba?'
      en: 'On semi-automatic block a following train leaves on a call-on. You have the consent and a locked route, and the block can be worked. What is needed?'
    right:
      cs: 'Telefonická odhláška za předchozím vlakem.'
      en: 'A telephone clearance for the previous train.'
    wrong:
      - cs: 'Zavedení telefonického dorozumívání.'
        en: 'Introducing telephone working.'
      - cs: 'Nic, souhlas a závěr cesty stačí.'
        en: 'Nothing; the consent and the locked route suffice.'
    why:
      cs: 'Telefonické dorozumívání se nezavádí, ale volnost oddílu potvrdí telefonická odhláška.'
      en: 'Telephone working is not introduced, but a telephone clearance confirms that the section is free.'

  - id: first-train-after-block-fails
    card: automatic-block-suspended
    articles: [427]
    ask:
      cs: 'Kdy smí po poruše automatického bloku odjet první vlak za telefonického dorozumívání?'
      en: 'After automatic block fails, when may the first train leave under telephone working?'
    right:
      cs: 'Až předchozí vlak uvolní celý mezistaniční úsek.'
      en: 'When the previous train has cleared the whole line.'
    wrong:
      - cs: 'Až předchozí vlak uvolní první dva traťové oddíly.'
        en: 'When the previous train has cleared the first two sections.'
      - cs: 'Po uplynutí následného mezidobí.'
        en: 'When the headway has passed.'
    why:
      cs: 'Dál se jezdí v mezistaničním oddílu, který musí být celý volný.'
      en: 'Trains now run station to station, and that whole section must be free.'

  - id: last-block-signal-void
    card: automatic-block-suspended
    articles: [428]
    ask:
      cs: 'Vlak jede při poruše trojznakého automatického bloku v mezistaničním oddílu. Co pro něj znamená poslední oddílové návěstidlo?'
      en: 'A train runs station to station on failed three-aspect automatic block. What does the last block signal mean to it?'
    right:
      cs: 'Vždy předvěst s návěstí Výstraha.'
      en: 'Always a distant signal at caution.'
    wrong:
      - cs: 'Platí podle znaku, který právě ukazuje.'
        en: 'It applies according to the aspect it shows.'
      - cs: 'Musí u něj zastavit a vyčkat pět minut.'
        en: 'It must stop there and wait for five minutes.'
    why:
      cs: 'Na znaku nezáleží; strojvedoucí čeká Stůj na vjezdovém návěstidle.'
      en: 'The aspect is irrelevant; the driver expects the entry signal at stop.'
