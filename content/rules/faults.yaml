kind: rules
version: 1

cards:
  - id: call-on-without-fault
    articles: [309, 563, 565]
    title:
      cs: 'Přivolávací návěst při poruše'
      en: 'The call-on signal after a fault'
    text:
      cs: 'Když hlavní návěstidlo nejde postavit, pustí výpravčí vlak na přivolávací návěst, ale až poté, co se o poruše přesvědčil. Ostatní podmínky jízdy platí dál. Do poznámek v deníku patří směr, zkratka a stav počítadla, např. „Vjezd PN 12“, a důvod.'
      en: 'When a main signal will not clear, the dispatcher lets the train by on the call-on signal, but only once he has made sure of the fault. All other conditions of the run still hold. The notes in the register get the direction, the abbreviation and the counter, such as “Vjezd PN 12”, and the reason.'
    breach:
      severity: error
      done:
        cs: 'Přivolávací návěst byla dána na návěstidle, u kterého se porucha neukázala.'
        en: 'The call-on signal was given at a signal that had shown no fault.'
      required:
        cs: 'Nejprve zkusit návěstidlo postavit obvyklou obsluhou.'
        en: 'First try to clear the signal in the usual way.'

  - id: route-not-inspected
    articles: [459, 460, 461, 463, 464]
    title:
      cs: 'Prohlídka cesty na místě'
      en: 'Going over a route on the spot'
    text:
      cs: 'Když úsek ukazuje obsazení bez vlaku nebo výhybka ztratí kontrolu polohy, panel za cestu neručí. Před každým vlakem se musí někdo na místě přesvědčit, že je cesta volná a výhybky přiléhají a jsou zajištěny.'
      en: 'When a section shows occupied with no train, or points lose their detection, the panel cannot vouch for the route. Before each train somebody has to make sure on the spot that the route is free and its points lie home and are secured.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl puštěn na cestu, kterou nikdo neprohlédl.'
        en: 'A train was let onto a route that nobody had gone over.'
      required:
        cs: 'Po nouzovém závěru poslat někoho na prohlídku a vyčkat jeho zprávy.'
        en: 'After locking the emergency route, send somebody over it and wait for his word.'

  - id: call-on-signal-first
    articles: [563, 564]
    title:
      cs: 'Ruční návěst a rozkaz až místo PN'
      en: 'Hand signal or order only in place of the lit one'
    text:
      cs: 'Ruční přivolávací návěst nebo písemný rozkaz přicházejí na řadu, až když nejde rozsvítit přivolávací návěst. Při odjezdu na automatický blok si výpravčí smí vybrat (čl. 309); trenažér volbu uznává na každé trati s traťovým zabezpečovacím zařízením. Strojvedoucí jede ve všech případech podle rozhledových poměrů.'
      en: 'The hand call-on signal or a written order is for when the call-on signal cannot be lit. For an exit onto automatic block the dispatcher may choose (art. 309); the trainer accepts that choice on any line with block equipment. In every case the driver runs on sight.'
    breach:
      severity: error
      done:
        cs: 'Jízda byla dovolena ruční návěstí nebo rozkazem, ačkoli šla dát přivolávací návěst.'
        en: 'The train was let past by hand signal or order although the call-on signal could have been lit.'
      required:
        cs: 'Dát přivolávací návěst.'
        en: 'Give the call-on signal.'

  - id: second-section-occupied
    articles: [298, 299, 302]
    title:
      cs: 'Porucha návěstidla automatického hradla'
      en: 'A failed signal of an automatic block post'
    text:
      cs: 'Vlak, který uvázl u návěstidla automatického hradla, pustí dál výpravčí přední stanice přivolávací návěstí, a nejde-li to, rozkazem Pv, část 5. Smí to udělat, až když předchozí vlak dojel celý.'
      en: "The dispatcher ahead lets a train past an automatic block post's signal with its call-on signal or, failing that, with order Pv, part 5. He may do so only once the train before has arrived whole."
    breach:
      severity: danger
      done:
        cs: 'Vjezd do druhého oddílu byl povolen, dokud v něm byl jiný vlak.'
        en: 'The train was let into the second section while another was in it.'
      required:
        cs: 'Vyčkat příjezdu předchozího vlaku.'
        en: 'Wait for the train before to arrive.'

  - id: maintainer
    articles: [404]
    title:
      cs: 'Poruchu odstraní udržující zaměstnanec'
      en: 'The maintainer mends a fault'
    text:
      cs: 'Porucha trvá, dokud ji udržující zaměstnanec neopraví, a ten se o ní musí dozvědět. Na zařízení se lze znovu spolehnout až po jeho hlášení, že je v pořádku.'
      en: 'A fault lasts until the maintainer has mended it, and he has to be told of it first. The equipment can be relied on again only once he has reported it in order.'

  - id: not-identified
    articles: [239, 257]
    title:
      cs: 'Ohlášení na náhradním spojení'
      en: 'Saying who you are on a substitute circuit'
    text:
      cs: 'Mimo traťový telefon není jisté, kdo je na druhém konci. Oba výpravčí se proto u nabídky, přijetí i odhlášky ohlásí názvem stanice a příjmením. Odhláška navíc uvádí čas příjezdu a do poznámek se zapíše, kudy šla.'
      en: 'Off the line telephone it is not certain who is at the other end. Both dispatchers therefore give their station and surname with an offer, an acceptance or a clearance. A clearance also states the time of arrival, and the notes say which circuit it went by.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Na náhradním spojení chybělo ohlášení stanicí a příjmením.'
        en: 'The station and surname were not given on a substitute circuit.'
      required:
        cs: 'Začít slovy „Zde stanice …, výpravčí …“.'
        en: 'Begin with “Zde stanice …, výpravčí …”.'

  - id: crossing-fault-not-reported
    articles: [882, 883]
    title:
      cs: 'Porucha závor'
      en: 'Barriers that have failed'
    text:
      cs: 'Kdo zjistí poruchu přejezdového zařízení, ohlásí ji ihned výpravčímu. Obě sousední stanice pak až do opravy dávají každému vlaku rozkaz Op, část A, a ten jede posledních 60 metrů k přejezdu nejvýše 10 km/h. U přejezdu s přejezdníkem rozkaz odpadá, je-li přejezdník v pořádku; selže-li jen přejezdník u mechanických závor, dostane vlak rozkaz o jeho neplatnosti.'
      en: "Whoever finds a crossing's equipment out of order tells a dispatcher at once. Until the repair both stations then give every train order Op, part A, and it runs the last 60 metres to the crossing at 10 km/h at most. Where the crossing has a driver's signal, no order is needed while that signal works; if only the signal fails at mechanical barriers, the train gets an order that it is invalid."
    breach:
      severity: danger
      done:
        cs: 'Porucha závor nebyla ihned ohlášena.'
        en: 'The fault of the barriers was not reported at once.'
      required:
        cs: 'Ohlásit ji na traťovém spojení.'
        en: 'Report it on the line circuit.'
