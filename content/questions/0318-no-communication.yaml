kind: questions
version: 1

questions:
  - id: phones-down-block-works
    card: communication-impossible
    articles: [318]
    ask:
      cs: 'Selhala všechna telekomunikační spojení, traťové zabezpečovací zařízení však pracuje. Jak se jezdí?'
      en: 'All telecommunications have failed, but the block equipment works. How do trains run?'
    right:
      cs: 'Podle traťového zabezpečovacího zařízení.'
      en: 'Under the block equipment.'
    wrong:
      - cs: 'Podle rozhledových poměrů s povolenkou.'
        en: 'On sight, with the permit.'
      - cs: 'Nejezdí se až do opravy.'
        en: 'Not at all until the repair.'
    why:
      cs: 'Nemožné dorozumění nastává až při současné poruše obou zařízení.'
      en: 'Communication is impossible only when both have failed.'

  - id: first-train-after-contact
    card: communication-impossible
    articles: [318]
    ask:
      cs: 'Spojení je obnoveno. Co potřebujete před dovolením jízdy prvního vlaku?'
      en: 'Contact is restored. What do you need before allowing the first train?'
    right:
      cs: 'Telefonickou odhlášku za posledním vlakem vypraveným bez spojení.'
      en: 'A telephone clearance for the last train sent without contact.'
    wrong:
      - cs: 'Písemný souhlas vlakového dispečera.'
        en: 'The train controller’s written consent.'
      - cs: 'Jen odstup 10 minut od posledního vlaku vypraveného bez spojení.'
        en: 'Just a gap of 10 minutes after the last train sent without contact.'
    why:
      cs: 'Odhláška se vyžaduje pro každou traťovou kolej zvlášť.'
      en: 'The clearance is needed for each track separately.'

  - id: permit-and-accepted-train
    card: communication-impossible
    articles: [319]
    ask:
      cs: 'Máte povolenku. Těsně před ztrátou spojení jste přijali protivlak, který dosud nedojel. Smíte vypravit svůj vlak?'
      en: 'You hold the permit. Just before contact was lost you accepted an opposing train, which has not arrived. May you send yours?'
    right:
      cs: 'Ne, až po jeho příjezdu.'
      en: 'No, only after it arrives.'
    wrong:
      - cs: 'Ano, povolenka ruší i dřívější přijetí.'
        en: 'Yes, the permit overrides the acceptance too.'
      - cs: 'Ano, 10 minut po jeho očekávaném příjezdu.'
        en: 'Yes, 10 minutes after it was due to arrive.'
    why:
      cs: 'Vlaky přijaté nebo ohlášené ještě za spojení musí nejprve dojet.'
      en: 'Trains accepted or announced while there was contact must arrive first.'

  - id: permit-colour-track-two
    card: the-permit-and-its-colours
    articles: [322]
    ask:
      cs: 'Jakou barvu má povolenka pro druhou kolej dvoukolejné trati?'
      en: 'What colour is the permit for track 2 of a double line?'
    right:
      cs: 'Modrou.'
      en: 'Blue.'
    wrong:
      - cs: 'Červenou.'
        en: 'Red.'
      - cs: 'Bílou.'
        en: 'White.'
    why:
      cs: 'Bílá je pro jednokolejnou trať, červená pro první kolej.'
      en: 'White is for a single line and red for track 1.'

  - id: single-line-permit-home
    card: the-permit-and-its-colours
    articles: [322]
    ask:
      cs: 'Kde je zpravidla uložena povolenka jednokolejné trati?'
      en: 'Where is a single line’s permit normally kept?'
    right:
      cs: 'Ve stanici, která vypravuje vlaky ke konci trati.'
      en: 'At the station that sends trains towards the end of the line.'
    wrong:
      - cs: 'Ve stanici, která vypravuje vlaky k začátku trati.'
        en: 'At the station that sends trains towards the start of the line.'
      - cs: 'U vlakového dispečera.'
        en: 'With the train controller.'
    why:
      cs: 'Výjimky jsou jen pro styk s cizí dráhou, úseky s odbočkou a stanice s výlukou služby.'
      en: 'The only exceptions are foreign borders, stretches with a junction and stations that close.'

  - id: who-makes-provisional-permit
    card: replacing-a-permit
    articles: [324]
    ask:
      cs: 'Kdo vyhotoví prozatímní povolenku?'
      en: 'Who makes out a provisional permit?'
    right:
      cs: 'Přednosta stanice, kde byla povolenka uložena.'
      en: 'The master of the station where the permit was kept.'
    wrong:
      - cs: 'Výpravčí, který zničení povolenky zjistil jako první.'
        en: 'The dispatcher who first found the permit destroyed.'
      - cs: 'Vedoucí dispečer OPŘ.'
        en: 'The OPŘ’s chief controller.'
    why:
      cs: 'Přednosta ji orazítkuje a podepíše; novou vydává OPŘ.'
      en: 'The stationmaster stamps and signs it; the OPŘ issues the new one.'

  - id: permit-without-consent
    card: using-and-sending-the-permit
    articles: [326]
    ask:
      cs: 'Za nemožného dorozumění na trati s automatickým hradlem máte povolenku, ale ne traťový souhlas. Kdy smíte vypravit vlak?'
      en: 'With no communication on a line with an automatic block post, you hold the permit but not the consent. When may you send a train?'
    right:
      cs: 'Až mám jistotu, že protivlak nebyl a nebude vypraven.'
      en: 'Once sure that no opposing train has been or will be sent.'
    wrong:
      - cs: 'Ihned, povolenka má přednost před traťovým souhlasem.'
        en: 'At once, since the permit takes precedence over the line consent.'
      - cs: 'Po uplynutí 10 minut.'
        en: 'After 10 minutes.'
    why:
      cs: 'Soused mohl vypravit vlak na udělený souhlas.'
      en: 'The neighbour may have sent a train on the consent.'

  - id: permit-with-three-trains
    card: using-and-sending-the-permit
    articles: [327]
    ask:
      cs: 'Za nemožného dorozumění vypravujete tři vlaky za sebou a pak má jet protivlak. Kterým pošlete povolenku?'
      en: 'With no communication you send three trains in a row, and then an opposing one is due. Which carries the permit?'
    right:
      cs: 'Posledním.'
      en: 'The last.'
    wrong:
      - cs: 'Prvním.'
        en: 'The first.'
      - cs: 'Tím, který veze cestující.'
        en: 'The one with passengers.'
    why:
      cs: 'Bez povolenky byste další vlaky vypravit nesměli.'
      en: 'Without the permit you could not send the others.'

  - id: on-sight-gap
    card: ordering-running-on-sight
    articles: [329]
    ask:
      cs: 'S jakým nejmenším odstupem se vypravují vlaky za nemožného dorozumění?'
      en: 'What is the least gap between trains sent with no communication?'
    right:
      cs: '10 minut.'
      en: '10 minutes.'
    wrong:
      - cs: '5 minut.'
        en: '5 minutes.'
      - cs: '15 minut.'
        en: '15 minutes.'
    why:
      cs: 'U dvou elektrických vlaků se dodrží elektrické mezidobí, je-li delší.'
      en: 'Two electric trains keep the electrical headway if it is longer.'

  - id: on-sight-how-far
    card: ordering-running-on-sight
    articles: [330, 332]
    ask:
      cs: 'Kam až lze jedním rozkazem Op, část B, nařídit jízdu podle rozhledových poměrů?'
      en: 'How far can one order Op, part B, send a train on sight?'
    right:
      cs: 'Jen do sousední stanice, případně k odbočce.'
      en: 'Only to the next station, or a junction.'
    wrong:
      - cs: 'Do stanice příštího pravidelného pobytu.'
        en: 'To the train’s next booked stop.'
      - cs: 'Na konec dispozičního úseku.'
        en: 'To the end of the control section.'
    why:
      cs: 'Platí vždy pro jediný úsek a na jeho konci musí vlak zastavit.'
      en: 'It covers a single stretch, and the train must stop at its end.'

  - id: signals-void-on-sight
    card: signals-and-crew-on-sight
    articles: [333]
    ask:
      cs: 'Která návěstidla neplatí pro vlak jedoucí za nemožného dorozumění podle rozhledových poměrů?'
      en: 'Which signals do not apply to a train running on sight with no communication?'
    right:
      cs: 'Oddílová.'
      en: 'Block signals.'
    wrong:
      - cs: 'Oddílová a vjezdová.'
        en: 'Block and entry signals.'
      - cs: 'Všechna hlavní.'
        en: 'All main signals.'
    why:
      cs: 'Vjezdová, cestová i odjezdová návěstidla platí dál.'
      en: 'Entry, route and exit signals still apply.'

  - id: entry-signal-back-on-sight
    card: signals-and-crew-on-sight
    articles: [333]
    ask:
      cs: 'Kdy se za nemožného dorozumění vrací vjezdové návěstidlo na Stůj?'
      en: 'With no communication, when is the entry signal put back to stop?'
    right:
      cs: 'Hned, jak je mine čelo vlaku.'
      en: 'As soon as the train’s head has passed it.'
    wrong:
      - cs: 'Až je mine konec vlaku.'
        en: 'When the tail has passed it.'
      - cs: 'Až vlak zastaví a odevzdá povolenku.'
        en: 'When the train has stopped and handed in the permit.'
    why:
      cs: 'Za vlakem může jet další, který by návěst vztáhl na sebe.'
      en: 'Another train may be following and could take the aspect as its own.'

  - id: permit-and-returning-banker
    card: permit-returns-and-closings
    articles: [338]
    ask:
      cs: 'Za nemožného dorozumění jede vlak s postrkem, který se vrátí z trati. Kde bude povolenka?'
      en: 'With no communication, a train leaves with a banker that will return from the line. Where is the permit?'
    right:
      cs: 'U strojvedoucího postrku.'
      en: 'With the banker’s driver.'
    wrong:
      - cs: 'U strojvedoucího v čele vlaku.'
        en: 'With the driver at the head of the train.'
      - cs: 'U výpravčího, který vlak vypravil.'
        en: 'With the dispatcher who sent the train.'
    why:
      cs: 'Povolenku veze ten, kdo se vrací, a po návratu ji ihned odevzdá.'
      en: 'Whoever returns carries the permit and hands it in at once.'

  - id: pmd-carries-permit
    card: pmd-and-records-on-sight
    articles: [342]
    ask:
      cs: 'Kdy se za nemožného dorozumění vydává povolenka strojvedoucímu PMD?'
      en: 'With no communication, when is a PMD’s driver given the permit?'
    right:
      cs: 'Vždy.'
      en: 'Always.'
    wrong:
      - cs: 'Jen vrací-li se PMD zpět.'
        en: 'Only if the PMD comes back.'
      - cs: 'Jen jede-li do sousední stanice.'
        en: 'Only if it goes to the next station.'
    why:
      cs: 'PMD veze povolenku, ať se vrací, nebo pokračuje k sousedovi.'
      en: 'A PMD carries the permit whether it returns or goes on.'

  - id: ending-on-sight
    card: pmd-and-records-on-sight
    articles: [344]
    ask:
      cs: 'Kdy lze po obnovení spojení zrušit jízdu podle rozhledových poměrů?'
      en: 'Once contact is back, when can running on sight be ended?'
    right:
      cs: 'Po dohodě výpravčích, je-li celý úsek volný.'
      en: 'When the dispatchers agree and the whole line is free.'
    wrong:
      - cs: 'Ihned, i s vlaky na trati.'
        en: 'At once, even with trains on the line.'
      - cs: 'Až to písemně nařídí přednosta stanice s povolenkou.'
        en: 'When the master of the permit’s station orders it in writing.'
    why:
      cs: 'Zrušení se zapíše červeně a oznámí výhybkářům i traťovým stanovištím.'
      en: 'The end is logged in red and notified to switchmen and line posts.'
