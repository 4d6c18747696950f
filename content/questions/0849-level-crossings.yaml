kind: questions
version: 1

questions:
  - id: how-long-to-guard
    card: guarding-a-crossing
    articles: [855]
    ask:
      cs: 'Dokdy dává střežící zaměstnanec na přejezdu znamení k zastavení?'
      en: 'Until when does the person guarding a crossing signal road users to stop?'
    right:
      cs: 'Než na přejezd vjede čelo vlaku či dílu.'
      en: 'Until the front of the train or cut is on it.'
    wrong:
      - cs: 'Než přejezd opustí poslední vozidlo vlaku či dílu.'
        en: 'Until the last vehicle of the train or cut has left it.'
      - cs: 'Než zastaví první automobil.'
        en: 'Until the first car has stopped.'
    why:
      cs: 'Střeží se do chvíle, kdy čelo vjede na přejezd.'
      en: 'Guarding lasts until the front enters the crossing.'

  - id: when-lights-are-checked
    card: closing-a-crossing-in-time
    articles: [866]
    ask:
      cs: 'Kdy se výpravčí, který kontroluje PZS bez přejezdníků, přesvědčí o jeho správné činnosti?'
      en: 'When does a dispatcher who monitors crossing lights without driver’s signals check that they work?'
    right:
      cs: 'Před dovolením jízdy vlaku nebo PMD.'
      en: 'Before allowing a train or PMD to run.'
    wrong:
      - cs: 'Jen při převzetí služby.'
        en: 'Only on taking over duty.'
      - cs: 'Až když vlak vjede do ovládacího obvodu přejezdu.'
        en: 'Once the train has entered the crossing’s control section.'
    why:
      cs: 'Kontrola předchází přijetí vlaku, potvrzení předvídaného odjezdu i souhlasu k PMD.'
      en: 'The check comes before an acceptance, a confirmed announcement or a consent to a PMD.'

  - id: lifting-closed-barriers
    card: opening-a-crossing
    articles: [871]
    ask:
      cs: 'Mechanické závory jsou před očekávaným vlakem zavřeny a řidič naléhá. Smějí se nadzvednout?'
      en: 'Mechanical barriers are down for an expected train and a motorist insists. May they be lifted?'
    right:
      cs: 'Ne, ani na naléhání.'
      en: 'No, however he insists.'
    wrong:
      - cs: 'Ano, není-li vlak vidět ani slyšet.'
        en: 'Yes, if no train is seen or heard.'
      - cs: 'Ano, jsou-li zavřeny přes 10 minut.'
        en: 'Yes, after 10 minutes down.'
    why:
      cs: 'Závory zavřené před očekávanou jízdou se znovu neotevírají ani nenadzvedávají.'
      en: 'Barriers closed for an expected movement are neither reopened nor lifted.'

  - id: speed-under-op-a
    card: running-over-an-open-crossing
    articles: [872]
    ask:
      cs: 'Jak jede vlak s rozkazem Op, část A, k přejezdu?'
      en: 'How does a train with order Op, part A, approach the crossing?'
    right:
      cs: 'Od 60 m před ním nejvýše 10 km/h, s opakovanou návěstí Pozor.'
      en: 'At up to 10 km/h from 60 m before it, sounding Pozor repeatedly.'
    wrong:
      - cs: 'Od 100 m před ním nejvýše 20 km/h, s opakovanou návěstí Pozor.'
        en: 'At up to 20 km/h from 100 m before it, sounding Pozor repeatedly.'
      - cs: 'Před přejezdem zastaví a pak jej přejede krokem.'
        en: 'It stops before it and then crosses at walking pace.'
    why:
      cs: 'Pro vedoucí vozidlo platí 10 km/h od 60 m před přejezdem a přes něj.'
      en: 'The leading vehicle keeps to 10 km/h for the last 60 m and over the crossing.'

  - id: call-on-and-dependent-crossing
    card: crossing-that-depends-on-a-signal
    articles: [875]
    ask:
      cs: 'Vlak odjíždí na přivolávací návěst a výstraha PZS závisí na postavení odjezdového návěstidla. Co je nutné?'
      en: 'A train leaves on the call-on, and the crossing lights depend on the exit signal being cleared. What is needed?'
    right:
      cs: 'Vyvolat výstrahu ručně, nebo strojvedoucího zpravit písemným rozkazem.'
      en: 'Start the warning by hand, or give the driver a written order.'
    wrong:
      - cs: 'Nic, přivolávací návěst vyvolá výstrahu stejně jako jiná.'
        en: 'Nothing; the call-on starts the warning like any aspect.'
      - cs: 'Upozornit strojvedoucího na přejezd ústně nebo rádiem.'
        en: 'Warn the driver of the crossing by word or by radio.'
    why:
      cs: 'Přivolávací návěst se tu za návěst dovolující jízdu nepočítá.'
      en: 'The call-on does not count as a proceed aspect here.'

  - id: failed-crossing-good-signal
    card: failed-crossing-equipment
    articles: [883]
    ask:
      cs: 'PZZ má poruchu, ale přejezdník je v pořádku. Jak se vlaky zpravují?'
      en: 'The crossing equipment has failed but its driver’s signal works. What are trains given?'
    right:
      cs: 'Nijak, opatření není třeba.'
      en: 'Nothing; no measure is needed.'
    wrong:
      - cs: 'Rozkazem Op, část A.'
        en: 'Order Op, part A.'
      - cs: 'Rozkazem V o neplatnosti přejezdníku.'
        en: 'Order V saying that the signal is invalid.'
    why:
      cs: 'Otevřený přejezd oznámí strojvedoucímu sám přejezdník.'
      en: 'The signal itself tells the driver that the crossing is open.'

  - id: failed-signal-at-lights
    card: failed-crossing-equipment
    articles: [883]
    ask:
      cs: 'Porouchán je jen přejezdník, PZS je v pořádku. Jak se vlak zpraví?'
      en: 'Only the driver’s crossing signal has failed; the lights (PZS) work. What is a train given?'
    right:
      cs: 'Rozkazem Op, část A.'
      en: 'Order Op, part A.'
    wrong:
      - cs: 'Rozkazem o neplatnosti přejezdníku.'
        en: 'An order that the signal is invalid.'
      - cs: 'Nijak, přejezd je zabezpečen.'
        en: 'Nothing, as the crossing is protected.'
    why:
      cs: 'U PZS se na přejezd hledí jako na porouchaný. Rozkaz o neplatnosti patří jen k PZM.'
      en: 'With lights the crossing is treated as failed too. The invalidity order is only for mechanical barriers.'

  - id: op-for-propelled-train
    card: failed-crossing-equipment
    articles: [884]
    ask:
      cs: 'Komu se u sunutého vlaku doručí rozkaz Op, část A, kromě strojvedoucího?'
      en: 'Who besides the driver gets order Op, part A, on a propelled train?'
    right:
      cs: 'Členu doprovodu na prvním sunutém vozidle.'
      en: 'The crew member on the first propelled vehicle.'
    wrong:
      - cs: 'Nikomu, strojvedoucí ho sdělí rádiem.'
        en: 'Nobody; the driver passes it on by radio.'
      - cs: 'Závoráři nejbližšího přejezdu.'
        en: 'The keeper of the nearest crossing.'
    why:
      cs: 'Ten totiž dává strojvedoucímu pokyny pro jízdu přes přejezd.'
      en: 'It is he who instructs the driver over the crossing.'

  - id: hours-before-crossing-signs
    card: long-crossing-failure
    articles: [885]
    ask:
      cs: 'Při jak dlouhé poruše PZZ bez přejezdníků se před přejezd musí umístit návěstidla?'
      en: 'How long a failure of a crossing without driver’s signals calls for signs to be put up?'
    right:
      cs: 'Delší než 72 hodin.'
      en: 'Over 72 hours.'
    wrong:
      - cs: 'Delší než 24 hodin.'
        en: 'Over 24 hours.'
      - cs: 'Delší než 48 hodin.'
        en: 'Over 48 hours.'
    why:
      cs: 'Umístí se co nejdříve, jakmile je zřejmé, že porucha přesáhne 72 hodin.'
      en: 'They go up as soon as it is clear that the fault will outlast 72 hours.'

  - id: keeper-silent-on-announcement
    card: keeper-does-not-answer
    articles: [897, 898]
    ask:
      cs: 'Závorář nepotvrdil předvídaný odjezd. Co udělá výpravčí?'
      en: 'A crossing keeper has not confirmed the announcement. What does the dispatcher do?'
    right:
      cs: 'Dá vlaku rozkaz Op, část A, pro všechny jeho přejezdy.'
      en: 'He gives the train order Op, part A, for all that keeper’s crossings.'
    wrong:
      - cs: 'Vypraví vlak bez opatření o pět minut později.'
        en: 'He sends the train five minutes later with no other measure.'
      - cs: 'Nařídí vlaku ústně jízdu podle rozhledových poměrů.'
        en: 'He tells the driver by word to run the section on sight.'
    why:
      cs: 'Nepotvrzené hlášení se řeší stejně jako nemožné dorozumění: rozkazem Op, část A.'
      en: 'An unconfirmed announcement is treated like no communication: order Op, part A.'

  - id: consent-to-open-locked-crossing
    card: crossing-opened-on-request
    articles: [905]
    ask:
      cs: 'Čí souhlas je třeba k otevření přejezdu s trvale uzavřeným PZM?'
      en: 'Whose consent is needed to open normally locked mechanical barriers?'
    right:
      cs: 'Výpravčích obou sousedních stanic.'
      en: 'Both adjoining dispatchers’.'
    wrong:
      - cs: 'Pouze výpravčího bližší stanice.'
        en: 'The nearer dispatcher’s alone.'
      - cs: 'Provozního dispečera a přednosty stanice.'
        en: 'The traffic controller’s and the stationmaster’s.'
    why:
      cs: 'Souhlasit musí oba; jeden smí souhlas vyslovit jen se svolením druhého.'
      en: 'Both must agree; one may give the consent only with the other’s permission.'
