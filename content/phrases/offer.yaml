kind: phrases
version: 1

parts:
  # The train as the offer describes it and the acceptance repeats it.
  journey:
    cs: >-
      [$other-track @246] vlak {train}
      [$banker @245
      | se soupravou pro vlak {portionTrain:train}, která se z km {portionKm:km}
      vrátí zpět do {portionPlace:place.gen}, @245]
      (<movement=departure> s odjezdem z {place.gen} | <movement=pass> s průjezdem v {place.loc}) v {time}
      [do km {returnKm:km} a zpět [jako vlak {returnTrain:train}] do {returnPlace:place.gen} @247]
    en: >-
      train {train} [$other-track]
      [$banker
      | with the stock for train {portionTrain:train}, which returns from km {portionKm:km}
      to {portionPlace:place},]
      (<movement=departure> departing from | <movement=pass> passing through) {place} at {time}
      [to km {returnKm:km} and back [as train {returnTrain:train}] to {returnPlace:place}]
  offer:
    cs: 'Přijmete $journey? {surname}.'
    en: 'Will you accept $journey? {surname}.'
  # Off the line circuit, both dispatchers first say who they are.
  introduced:
    cs: '[$caller @239]'
    en: '[$caller]'
  previous-cleared:
    cs: >-
      Vlak {previousTrain:train} [<previousBanker=through> s nezavěšeným postrkem @260]
      v {previousPlace:place.loc}.
    en: >-
      Train {previousTrain:train} [<previousBanker=through> with its uncoupled banker]
      is at {previousPlace:place}.

wordings:
  - kind: offer
    title: { cs: Nabídka, en: Offer }
    articles: [243]
    speakers: [dispatcher]
    forms: ['$introduced $offer']
    gloss: '$introduced $offer'
    example: Přijmete vlak 662 s průjezdem v Rantířově v 16.25? Pachr.
    cues: [přijmete, přijmeš, nabízím]
    misses: ['(Vezmete | Berete | Můžete přijmout | (Můžu | Mohu) poslat) [vlak] {train} [v {time}]? $signed']

  - kind: offer-following
    title: { cs: Nabídka následného vlaku, en: Offer of a following train }
    articles: [243]
    speakers: [dispatcher]
    forms: ['$introduced $previous-cleared $offer']
    differentPlace: [previousPlace, place]
    gloss: '$introduced $previous-cleared $offer'
    example: Vlak 5903 v Kamenné. Přijmete vlak 44 133 s odjezdem ze Šlapánova ve 13.55? Michalová.
    cues: [přijmete]

  - kind: offer-with-clearance
    title: { cs: Odhláška spojená s nabídkou, en: Clearance joined with an offer }
    articles: [243]
    speakers: [dispatcher]
    forms: ['$introduced $previous-cleared $offer']
    samePlace: [previousPlace, place]
    gloss: '$introduced $previous-cleared $offer'
    example: Vlak 8309 v Jarošově. Přijmete vlak 8308 s odjezdem z Jarošova v 17.35? Novák.
    cues: [přijmete]

  - kind: offer-after-arrival
    title: { cs: Nabídka po příjezdu vlaku opačného směru, en: Offer after an opposing train has arrived }
    articles: [243]
    speakers: [dispatcher]
    forms: ['$introduced Vlak {previousTrain:train} dojel. $offer']
    gloss: '$introduced Train {previousTrain:train} has arrived. $offer'
    example: Vlak 1519 dojel. Přijmete vlak 1614 s odjezdem z Dobronína v 16.07? Kovařík.
    cues: [přijmete]

  - kind: offer-after-shunt
    title: { cs: Nabídka po posunu mezi dopravnami, en: Offer after shunting between stations }
    articles: [243]
    speakers: [dispatcher]
    forms: ['$introduced Posun mezi dopravnami ukončen. $offer']
    gloss: '$introduced Shunting between stations has ended. $offer'
    example: Posun mezi dopravnami ukončen. Přijmete vlak 85 601 s odjezdem ze Stochova v 5.12? Beránková.
    cues: [přijmete]

  - kind: offer-after-closure
    title: { cs: Nabídka po výluce, en: Offer after a track closure }
    articles: [243]
    speakers: [dispatcher]
    # A single line has no number.
    forms: ['$introduced Výluka [{closedTrack:track.gen}] traťové koleje ukončena. $offer']
    gloss: '$introduced The closure of (the line | line track {closedTrack:track}) has ended. $offer'
    example: Výluka druhé traťové koleje ukončena. Přijmete vlak 4204 s odjezdem z Krahulova ve 13.59? Volavka.
    cues: [přijmete]

  - kind: acceptance
    title: { cs: Přijetí, en: Acceptance }
    articles: [244]
    speakers: [dispatcher]
    forms: ['$introduced Ano, přijímám $journey. {surname}.']
    gloss: '$introduced Yes, I accept $journey. {surname}.'
    example: Ano, přijímám vlak 661 s odjezdem z Okříšek v 19.57. Sobotka.
    cues: [přijímám]
    misses: ['[Ano,] (beru [vlak] {train} | Vlak {train} (přijat | může jet)) [v {time}]. $signed']

  - kind: refusal
    title: { cs: Odmítnutí nabídky, en: Refusal of an offer }
    articles: [244]
    speakers: [dispatcher]
    forms: ['$introduced Nikoliv, čekejte. {surname}. [{reason:sentence}.]']
    gloss: '$introduced No, wait. {surname}. [{reason:sentence}.]'
    example: Nikoliv, čekejte. Benč.
    cues: [nikoliv, nikoli, nepřijímám]
    suggestions:
      - { cs: 'Nemám volnou kolej, asi pět minut', en: 'I have no free track, about five minutes' }
      - { cs: 'Na trati je vlak, asi deset minut', en: 'There is a train on the line, about ten minutes' }
      - { cs: 'Posunuji na zhlaví, asi pět minut', en: 'I am shunting over the points, about five minutes' }

  - kind: acceptance-cancel
    title: { cs: Zrušení přijetí, en: Cancellation of an acceptance }
    articles: [248]
    speakers: [dispatcher]
    forms:
      - >-
        Ruším přijetí a předvídaný odjezd vlaku {train}.
        Vlak {train} z {place.gen} neodjede, protože {reason:words}. {surname}.
    gloss: >-
      I cancel the acceptance and expected departure of train {train}.
      It will not leave {place}, because {reason:words}. {surname}.
    example: >-
      Ruším přijetí a předvídaný odjezd vlaku 68 352.
      Vlak 68 352 z Kostelce neodjede, protože má poruchu lokomotivy. Habr.
    misses: ['Ruším (přijetí | nabídku) [vlaku {train}]. $signed']
    suggestions:
      - { cs: má poruchu lokomotivy, en: its locomotive has failed }
      - { cs: není připraven k odjezdu, en: it is not ready to leave }
      - { cs: se mění křižování, en: the trains will cross elsewhere }

  - kind: offer-invitation
    title: { cs: Výzva k opakování nabídky, en: Invitation to offer again }
    articles: [244]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - '(Opakujte | Zopakujte | Můžete opakovat) [prosím] nabídku [(vlaku | pro vlak | na vlak) {train}]. $signed'
      - '(Nabídněte [znovu] | Můžete [znovu] nabídnout) [vlak [{train}]] [znovu]. $signed'
    gloss: 'Repeat the offer [of train {train}]. $signed'
    example: Opakujte nabídku vlaku 4501. Novák.

hints:
  přijmete: will you accept
  ano přijímám: yes, I accept
  odjezdem: departing
  průjezdem: passing
  s odjezdem: departing
  s průjezdem: passing
  se soupravou pro vlak: with the stock for train
  která se: which
  vrátí zpět do: returns to
  a zpět: and back
  jako vlak: as train
  dojel: has arrived
  posun mezi dopravnami: shunting between stations
  ukončen: has ended
  výluka: the closure of
  traťové koleje ukončena: the line has ended
  nikoliv čekejte: no, wait
  ruším přijetí a předvídaný odjezd vlaku: I cancel the acceptance and expected departure of train
  protože: because
  opakujte nabídku: repeat the offer
  vlaku: of train
