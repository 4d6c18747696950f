kind: rules
version: 1
cards:
  - id: lost-tail-not-reported
    articles: [981, 982, 983]
    title:
      cs: 'Vlak bez koncové návěsti'
      en: 'A train with no tail signal'
    text:
      cs: 'Kdo na vlaku neuvidí koncovou návěst, musí počítat s tím, že se roztrhl. Ihned nechá zadržet vlaky, nedá odhlášku a hláskař nechá návěstidlo, jak je. Vlak sám se na trati nezastavuje.'
      en: "Whoever does not see a train's tail signal has to assume that it has divided. He has the trains held at once and gives no clearance, and a block keeper leaves his signal as it is. The train itself is not stopped on the line."
    breach:
      severity: danger
      done:
        cs: 'Chybějící koncová návěst nebyla ihned ohlášena.'
        en: 'The missing tail signal was not reported at once.'
      required:
        cs: 'Ohlásit „Zadržte vlaky, vlak … nemá koncovou návěst!“.'
        en: 'Call “Zadržte vlaky, vlak … nemá koncovou návěst!”.'

  - id: train-not-checked
    articles: [988, 989]
    title:
      cs: 'Je vlak celý?'
      en: 'Is the train whole?'
    text:
      cs: 'Vlak bez koncové návěsti zůstane v nejbližší stanici, dokud výpravčí nezjistí, zda je celý. Teprve po hlášení, že celý je, nebo že utržená část je pryč, se dávají zadržené odhlášky.'
      en: 'A train with no tail signal stays in the next station until the dispatcher has found whether it is whole. Only after the report that it is, or that its lost part has been taken away, are the clearances given that were held back.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl puštěn dál, nebo trať prohlášena za volnou, aniž to bylo zjištěno.'
        en: 'The train was sent on, or the line declared free, without that being known.'
      required:
        cs: 'Nechat vlak prohlédnout a vyčkat výsledku.'
        en: 'Have the train checked and wait for the result.'

  - id: train-sent-into-danger
    articles: [981, 1418, 1426, 1430]
    title:
      cs: 'Dokud není jisté, že je trať volná'
      en: 'Until the line is known to be free'
    text:
      cs: 'Na kolej, na které může stát utržená část vlaku nebo po které jedou ujetá vozidla, se nesmí nic vypravit. Je-li roztržení nebo ujetí jisté, platí to i pro sousední kolej.'
      en: 'Nothing may be sent onto a track on which part of a train may stand, or along which vehicles are running away. Once a division or a runaway is certain, that holds for the track beside it too.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven na trať, o které nebylo jisté, že je volná.'
        en: 'A train was sent onto a line that was not known to be free.'
      required:
        cs: 'Vyčkat zprávy, že je trať volná.'
        en: 'Wait for the report that the line is free.'

  - id: runaway-not-reported
    articles: [1425, 1426]
    title:
      cs: 'Ujetá vozidla'
      en: 'Runaway vehicles'
    text:
      cs: 'Ujetí se neprodleně ohlásí sousední stanici a všem na trati, s počtem vozidel a s tím, zda jsou ložená a zda v nich někdo je. Kdo je zastaví, zajistí je a ohlásí to.'
      en: 'A runaway is reported at once to the next station and everyone on the line, with the number of vehicles, and whether they are loaded or have people in them. Whoever stops them secures them and reports it.'
    breach:
      severity: danger
      done:
        cs: 'Ujetí vozidel, nebo jejich zastavení, nebylo včas ohlášeno.'
        en: 'The runaway, or its being stopped, was not reported in time.'
      required:
        cs: 'Ohlásit to ihned na traťovém spojení.'
        en: 'Report it at once on the line circuit.'

  - id: runaway-not-met
    articles: [1426, 1427, 1429]
    title:
      cs: 'Jak ujetá vozidla zastavit'
      en: 'Stopping runaway vehicles'
    text:
      cs: 'Závorář po varování ihned uzavře přejezd. Stanice pustí vozidla na volnou, co nejméně důležitou kolej a položí na ni zarážky.'
      en: 'On the warning a crossing keeper closes his barriers at once. The station lets the vehicles onto a free track, the least important one, and lays skids on it.'
    breach:
      severity: danger
      done:
        cs: 'Ujetá vozidla našla otevřený přejezd, nebo kolej bez zarážek.'
        en: 'The runaway vehicles found an open crossing, or a track with no skids.'
      required:
        cs: 'Uzavřít závory; ve stanici postavit cestu na volnou kolej a položit zarážky.'
        en: 'Close the barriers; in the station set a route onto a free track and lay skids.'

  - id: incident-not-reported
    articles: [1412, 1416]
    title:
      cs: 'Hlášení mimořádné události'
      en: 'Reporting an incident'
    text:
      cs: 'Projeté návěstidlo, roztržený vlak i ujetá vozidla jsou mimořádné události, i když se nic nestalo. Výpravčí každou ihned ohlásí, jakmile zajistí bezpečnost vlaků.'
      en: 'A signal passed at stop, a divided train and a runaway are incidents even if no harm was done. The dispatcher reports each at once, as soon as he has made the trains safe.'
    breach:
      severity: error
      done:
        cs: 'Mimořádná událost nebyla včas ohlášena.'
        en: 'The incident was not reported in time.'
      required:
        cs: 'Ohlásit ji ihned.'
        en: 'Report it at once.'

  - id: incident-report-incomplete
    articles: [1413, 1416]
    title:
      cs: 'Komu a co se hlásí'
      en: 'Who is told, and what'
    text:
      cs: 'Hlášení dostane vedoucí zaměstnanec, dispečer a hasiči ČD, při nehodě i policie. Uvádí místo, co se stalo a kterých vlaků se to týká.'
      en: "The report goes to the head of the unit, the controller and the railway's fire brigade, and after an accident to the police too. It gives the place, what has happened, and the trains concerned."
    breach:
      severity: error
      area: paperwork
      done:
        cs: 'Hlášení nedostali všichni, nebo v něm bylo nesprávné místo či vlak.'
        en: 'Not everyone was told, or the place or the train was wrong.'
      required:
        cs: 'Uvést správné místo a vlak a ohlásit to všem třem.'
        en: 'Give the right place and train, and tell all three.'
