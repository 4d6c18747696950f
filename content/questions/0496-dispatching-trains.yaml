kind: questions
version: 1

questions:
  - id: neighbour-objects
    card: five-ways-to-dispatch
    articles: [496]
    ask:
      cs: 'Máte traťový souhlas a volný oddíl, ale sousední výpravčí s jízdou nesouhlasí. Smíte vlak vypravit?'
      en: 'You hold the consent and the section is free, but the next dispatcher objects to the run. May you dispatch?'
    right:
      cs: 'Ne, jeho zákaz je závazný.'
      en: 'No, the objection is binding.'
    wrong:
      - cs: 'Ano, rozhoduje traťový souhlas.'
        en: 'Yes, the line consent decides.'
      - cs: 'Ano, vlak počká u jeho vjezdového návěstidla.'
        en: 'Yes, the train can wait at their entry signal.'
    why:
      cs: 'Při zákazové dispozici výpravčí jízdu ze své stanice dovolit nesmí.'
      en: 'With such an objection the dispatcher may not let the train leave.'

  - id: spoken-dispatch-words
    card: five-ways-to-dispatch
    articles: [497]
    ask:
      cs: 'Jak zní ústní rozkaz k odjezdu?'
      en: 'What is the spoken order to leave?'
    right:
      cs: '„Vlak 4502 ze druhé koleje do Kyjova odjezd!“'
      en: '„Vlak 4502 ze druhé koleje do Kyjova odjezd!“'
    wrong:
      - cs: '„Vlak 4502 do Kyjova, máte volno, můžete odjet!“'
        en: '„Vlak 4502 do Kyjova, máte volno, můžete odjet!“'
      - cs: '„Vlak 4502 odjezd!“'
        en: '„Vlak 4502 odjezd!“'
    why:
      cs: 'Obsahuje číslo vlaku, kolej a směr jízdy.'
      en: 'It gives the train number, the track and the direction.'

  - id: dispatch-signal-sequence
    card: readiness-and-crew-consent
    articles: [498]
    ask:
      cs: 'Výpravčí dal osobnímu vlaku Výzvu k pohotovosti. Po které návěsti dá návěst Odjezd?'
      en: 'The dispatcher has given a passenger train the call to readiness. After which signal comes the departure signal?'
    right:
      cs: 'Po návěsti Souhlas k odjezdu.'
      en: 'After the consent to leave.'
    wrong:
      - cs: 'Po první návěsti Pohotovi k odjezdu.'
        en: 'After the first ready signal from the crew.'
      - cs: 'Po návěsti Pozor od strojvedoucího.'
        en: 'After the driver sounds the warning.'
    why:
      cs: 'Pohotovi k odjezdu si předává četa; výpravčí čeká na Souhlas k odjezdu.'
      en: 'The crew pass ready among themselves; the dispatcher waits for the consent.'

  - id: who-gives-consent-to-leave
    card: readiness-and-crew-consent
    articles: [498]
    ask:
      cs: 'Kdo dává u osobního vlaku s lokomotivou a vlakovou četou návěst Souhlas k odjezdu?'
      en: 'On a locomotive-hauled passenger train with a crew, who gives the consent to leave?'
    right:
      cs: 'Člen čety nejbližší vedoucímu hnacímu vozidlu.'
      en: 'The crew member nearest the leading engine.'
    wrong:
      - cs: 'Člen čety u posledního vozu.'
        en: 'The crew member at the last coach.'
      - cs: 'Vždy vedoucí čety, ať stojí kdekoli.'
        en: 'Always the chief conductor, wherever they are.'
    why:
      cs: 'Pohotovost se předává od konce vlaku dopředu.'
      en: 'Readiness is passed forward from the rear.'

  - id: group-indicator-failed
    card: dispatch-by-the-signal
    articles: [502]
    ask:
      cs: 'Skupinové odjezdové návěstidlo má porouchaný indikátor čísla koleje. Lze jím vlak vypravit?'
      en: 'A group exit signal’s track-number indicator has failed. Can the signal dispatch a train?'
    right:
      cs: 'Ne, vlak se musí vypravit jinak.'
      en: 'No, another way must be used.'
    wrong:
      - cs: 'Ano, jde-li o nákladní vlak.'
        en: 'Yes, for a freight train.'
      - cs: 'Ano, stojí-li před ním jediný vlak.'
        en: 'Yes, if only one train stands before it.'
    why:
      cs: 'Při poruše indikátoru je výprava návěstidlem zakázána bez výjimky.'
      en: 'With the indicator failed, dispatch by signal is forbidden without exception.'

  - id: second-train-on-track
    card: dispatch-by-the-signal
    articles: [503]
    ask:
      cs: 'Na koleji stojí za sebou dva vlaky a první odjel na návěst dovolující jízdu. Kdy je návěstidlem vypraven druhý?'
      en: 'Two trains stand on one track and the first has left on a proceed aspect. When does the signal dispatch the second?'
    right:
      cs: 'Až návěstidlo přejde na Stůj a znovu dovolí jízdu.'
      en: 'When it clears again after returning to stop.'
    wrong:
      - cs: 'Hned, pokud návěst stále dovoluje jízdu.'
        en: 'At once, if it still shows proceed.'
      - cs: 'Po uplynutí následného mezidobí, ukazuje-li stále tutéž návěst.'
        en: 'After the headway, if it is still showing the same aspect.'
    why:
      cs: 'Návěst platí jen prvnímu vlaku; druhý musí být o svém pořadí zpraven.'
      en: 'The aspect is for the first train only; the second must be told its place.'

  - id: black-dot-meaning
    card: passenger-dispatch-by-signal
    articles: [505]
    ask:
      cs: 'Co znamená černé kolečko za názvem stanice v tabelárním jízdním řádu?'
      en: 'What does a black dot after a station’s name in the working timetable mean?'
    right:
      cs: 'Vlaky s cestujícími tam lze vypravit návěstidlem.'
      en: 'Passenger trains can be dispatched there by signal.'
    wrong:
      - cs: 'Vlak tam pravidelně vjíždí na obsazenou kolej.'
        en: 'The train regularly enters an occupied track there.'
      - cs: 'Stanice má skupinová návěstidla.'
        en: 'The station has group signals.'
    why:
      cs: 'Vjezd na obsazenou kolej značí prázdný kroužek, skupinová návěstidla písmeno S.'
      en: 'An open circle marks entry onto an occupied track, and S marks group signals.'

  - id: early-departure-responsibility
    card: passenger-dispatch-by-signal
    articles: [505]
    ask:
      cs: 'Kdo při výpravě osobního vlaku návěstidlem odpovídá za to, že neodjede před časem podle jízdního řádu?'
      en: 'When a passenger train is dispatched by signal, who answers for its not leaving early?'
    right:
      cs: 'Strojvedoucí.'
      en: 'The driver.'
    wrong:
      - cs: 'Výpravčí.'
        en: 'The dispatcher.'
      - cs: 'Vedoucí vlakové čety.'
        en: 'The chief conductor.'
    why:
      cs: 'Návěstidlo může dovolovat jízdu už před časem odjezdu.'
      en: 'The signal may be clear before departure time.'

  - id: loudspeaker-dispatch
    card: dispatch-by-word-or-writing
    articles: [506]
    ask:
      cs: 'Kdy smíte vypravit vlak rozhlasem?'
      en: 'When may you dispatch a train by loudspeaker?'
    right:
      cs: 'Je-li na zhlaví připraven k odjezdu jen jeden vlak.'
      en: 'If only one train is ready to leave at that throat.'
    wrong:
      - cs: 'Kdykoli, zopakuje-li strojvedoucí rozkaz.'
        en: 'At any time, if the driver repeats the order.'
      - cs: 'Jen při poruše rádia.'
        en: 'Only if the radio has failed.'
    why:
      cs: 'Rozkaz by jinak mohl vztáhnout na sebe jiný vlak.'
      en: 'Otherwise another train could take the order as its own.'

  - id: after-emergency-stop
    card: stopped-after-dispatch
    articles: [508]
    ask:
      cs: 'Projíždějící vlak byl ve stanici zastaven návěstí Stůj, zastavte všemi prostředky. Kdy smí pokračovat?'
      en: 'A passing train was stopped in the station by the signal stop by all means. When may it go on?'
    right:
      cs: 'Po odstranění závady a po výpravě.'
      en: 'Once the defect is removed and it is dispatched.'
    wrong:
      - cs: 'Hned po odstranění závady, bez výpravy.'
        en: 'As soon as the defect is removed, with no dispatch.'
      - cs: 'Vždy až po zpravení rozkazem Op.'
        en: 'Only ever after being given order Op.'
    why:
      cs: 'Po této návěsti je vždy nutná výprava.'
      en: 'After this signal a dispatch is always needed.'

  - id: freight-beyond-exit-signal
    card: starting-beyond-the-signal
    articles: [509]
    ask:
      cs: 'Nákladní vlak stojí čelem za světelným odjezdovým návěstidlem a nemůže couvnout. Co uděláte?'
      en: 'A freight train stands beyond a colour-light exit signal and cannot set back. What do you do?'
    right:
      cs: 'Zpravím jej písemně o návěsti nebo neobsluhování návěstidla.'
      en: 'Tell it in writing the aspect, or that the signal is not worked.'
    wrong:
      - cs: 'Sdělím mu návěst odjezdového návěstidla ústně a vypravím jej.'
        en: 'Tell it the aspect of the exit signal orally, and dispatch it.'
      - cs: 'Vypravím jej výpravkou bez zpravení.'
        en: 'Dispatch it by paddle with nothing more.'
    why:
      cs: 'Strojvedoucí návěstidlo nevidí, proto je nutný písemný rozkaz.'
      en: 'The driver cannot see the signal, so a written order is needed.'
