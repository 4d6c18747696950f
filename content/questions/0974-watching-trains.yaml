kind: questions
version: 1

questions:
  - id: excused-from-watching-pass
    card: watching-a-train-go-by
    articles: [975]
    ask:
      cs: 'ZDD neurčuje ke sledování vlaků nikoho jiného. Kdy výpravčí nemusí sledovat projíždějící vlak?'
      en: 'The local rules name nobody else to watch trains. When need the dispatcher not watch a passing train?'
    right:
      cs: 'Provádí-li úkony týkající se mimořádné události.'
      en: 'When he is dealing with an incident.'
    wrong:
      - cs: 'Brání-li mu v tom jakýkoli jiný služební úkon.'
        en: 'When any other duty prevents it.'
      - cs: 'Sleduje-li vlak výhybkář na zhlaví.'
        en: 'When a switchman at the throat watches it.'
    why:
      cs: 'Jiný úkon omlouvá jen za vjezdu; za odjezdu a průjezdu pouze mimořádná událost.'
      en: 'Other duties excuse him only on an arrival; on a departure or pass only an incident does.'

  - id: unsure-of-tail-signal
    card: missing-head-or-tail-signal
    articles: [981]
    ask:
      cs: 'Zaměstnanec si není jist, že viděl koncovou návěst. Jak jedná?'
      en: 'Someone watching a train is not sure that he saw the tail signal. What does he do?'
    right:
      cs: 'Jako by se vlak roztrhl.'
      en: 'He assumes that it has divided.'
    wrong:
      - cs: 'Dá odhlášku a upozorní přední stanici.'
        en: 'He gives the clearance and warns the station ahead.'
      - cs: 'Bez opatření vyčká hlášení další dopravny.'
        en: 'He simply waits for the next post to report.'
    why:
      cs: 'Nejistota se rovná chybějící návěsti: na kolej nesmí následný ani protisměrný vlak.'
      en: 'Doubt counts as a missing signal: no following or opposing train may use the track.'

  - id: keeper-sees-no-tail
    card: who-does-what-with-no-tail-signal
    articles: [982]
    ask:
      cs: 'Strážník oddílu zjistil, že vlak nemá koncovou návěst. Co udělá s návěstidlem a odhláškou?'
      en: 'A block keeper sees that a train has no tail signal. What of his signal and the clearance?'
    right:
      cs: 'Návěstidlo na Stůj nepřestaví a odhlášku nedá.'
      en: 'He leaves the signal as it is and gives no clearance.'
    wrong:
      - cs: 'Návěstidlo ihned přestaví na Stůj a odhlášku nedá.'
        en: 'He at once puts the signal back to stop and gives no clearance.'
      - cs: 'Přestaví je na Stůj a odhlášku dá.'
        en: 'He puts it to stop and gives the clearance.'
    why:
      cs: 'Návěstidlo nechá, jak je, a s odhláškou čeká na hlášení, že vlak je celý.'
      en: 'He leaves the signal, and holds the clearance until the train is reported whole.'

  - id: switchman-departing-no-tail
    card: who-does-what-with-no-tail-signal
    articles: [984]
    ask:
      cs: 'Výhybkář zjistí chybějící koncovou návěst na odjíždějícím vlaku. Co udělá?'
      en: 'A switchman sees that a departing train has no tail signal. What does he do?'
    right:
      cs: 'Přestaví odjezdové návěstidlo na Stůj, uzavře je a zpraví výpravčího.'
      en: 'He puts the exit signal to stop, locks it and tells the dispatcher.'
    wrong:
      - cs: 'Nechá odjezdové návěstidlo beze změny a čeká na rozkaz výpravčího.'
        en: 'He leaves the exit signal and waits for the dispatcher’s order.'
      - cs: 'Ohlásí to přímo přední stanici a vlakovou cestu zruší.'
        en: 'He tells the station ahead himself and cancels the route.'
    why:
      cs: 'Beze změny se nechává jen vjezdové návěstidlo za vjíždějícím vlakem.'
      en: 'Only an entry signal behind an arriving train is left as it is.'

  - id: where-tailless-train-stops
    card: train-found-whole
    articles: [987, 989]
    ask:
      cs: 'Bylo ohlášeno, že vlak nemá koncovou návěst, a nezjistil ji ani žádný další strážník oddílu. Kde se vlak zastaví?'
      en: 'A train was reported without a tail signal, and no later block keeper has seen one either. Where is it stopped?'
    right:
      cs: 'V sousední stanici.'
      en: 'At the next station.'
    wrong:
      - cs: 'U nejbližšího oddílového návěstidla.'
        en: 'At the nearest block signal.'
      - cs: 'Až tam, kde pravidelně staví.'
        en: 'At its next booked stop.'
    why:
      cs: 'Na trati se nezastavuje; celistvost zjistí výpravčí sousední stanice.'
      en: 'It is not stopped on the line; the next dispatcher finds out whether it is whole.'

  - id: incomplete-tail-action
    card: train-found-whole
    articles: [990]
    ask:
      cs: 'Vlak má neúplnou koncovou návěst. Co udělá výpravčí nejbližší stanice?'
      en: 'A train’s tail signal is incomplete. What does the nearest station’s dispatcher do?'
    right:
      cs: 'Vlak zastaví a nařídí návěst doplnit.'
      en: 'He stops it and has the signal completed.'
    wrong:
      - cs: 'Nechá ho projet a zpraví cílovou stanici.'
        en: 'He lets it pass and informs its destination station.'
      - cs: 'Vyloučí za ním traťovou kolej.'
        en: 'He closes the line behind it.'
    why:
      cs: 'Neúplná návěst se doplňuje už v nejbližší stanici.'
      en: 'An incomplete signal is put right at the nearest station.'
