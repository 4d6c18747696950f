kind: phrases
version: 1

parts:
  will-leave:
    cs: '(<movement=departure> odjede z {place.gen} | <movement=pass> projede v {place.loc}) v {time}'
    en: '(<movement=departure> will depart from | <movement=pass> will pass through) {place} at {time}'
  # Art. 350 adds the number of the line track for a train against the right direction or on the wrong line.
  line-track:
    cs: >-
      (po ({lineTrack:track.loc} [traťové] koleji [$against]
      | <line=wrong> nesprávné [{lineTrack:track.loc}] [traťové] koleji)
      | $against po {lineTrack:track.loc} [traťové] koleji)
    en: '[<line=wrong> on the wrong line] [on track {lineTrack:track}] [$against]'
  against:
    cs: '<direction=against> proti správnému směru @350'
    en: '<direction=against> against the right direction'
  # Art. 226 requires the banker and the other track but does not say where they go.
  announced-run:
    cs: >-
      Vlak {train}
      ([$banker] $will-leave [$line-track]
      | $will-leave [$line-track] $banker
      | [$banker] $line-track $will-leave
      | [$banker] (<movement=departure> odjede $line-track z {place.gen}
      | <movement=pass> projede $line-track v {place.loc}) v {time})
    en: 'Train {train} [$banker] $will-leave [$line-track]'
  announced:
    cs: '$announced-run.'
    en: '$announced-run.'
  has-left:
    cs: '(<movement=departure> odjel [z {place.gen}] | <movement=pass> projel [v {place.loc}])'
    en: '(<movement=departure> departed [from {place}] | <movement=pass> passed [through {place}])'

wordings:
  - kind: announcement
    title: { cs: Hlášení předvídaného odjezdu, en: Announcement of an expected departure }
    articles: [226]
    speakers: [dispatcher]
    forms:
      - '$announced'
      - >-
        $announced <bankerNote=through> Návěstidla přestavte na návěst „Stůj“ hned za vlakem,
        ale poloautomatický blok obslužte až po telefonické odhlášce! {surname}. @278
      - >-
        $announced-run <bankerNote=no-key> bez traťového klíče.
        Návěstidla smíte uzavřít, až vám ohlásím, že se postrk vrátil. {surname}. @280
    gloss: >-
      $announced
      [<bankerNote=through> Put your signals to stop behind it, but release the block only after the telephone clearance! {surname}.
      | <bankerNote=no-key> It has no key; lock your signals only once I report the banker back. {surname}.]
    example: Vlak 680 odjede z Chocně v 7.30.

  - kind: announcement-repeat
    title: { cs: Opakování předvídaného odjezdu, en: Read-back of an announcement }
    articles: [226]
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms: ['$announced Rozumí {post}.']
    gloss: '$announced {post} understands.'
    example: Vlak 680 odjede z Chocně v 7.30. Rozumí Dobříkov.

  - kind: confirmation
    title: { cs: Potvrzení předvídaného odjezdu, en: Confirmation of an announcement }
    articles: [226, 227]
    speakers: [dispatcher, block-keeper, crossing-keeper]
    forms: ['Rozumí {post}.']
    gloss: '{post} understands.'
    example: Rozumí Sruby.
    misses: ['Rozumím {post}.', '{post} rozumí.']

  - kind: announcement-cancel
    title: { cs: Zrušení předvídaného odjezdu, en: Cancellation of an announcement }
    articles: [233]
    speakers: [dispatcher]
    forms: ['Ruším předvídaný odjezd vlaku {train}, vlak {train} z {place.gen} neodjede. {surname}.']
    gloss: 'I cancel the expected departure of train {train}; it will not leave {place}. {surname}.'
    example: Ruším předvídaný odjezd vlaku 680, vlak 680 z Chocně neodjede. Korbel.
    misses: ['Ruším předvídaný odjezd. $signed']

  - kind: actual-departure
    title: { cs: Hlášení skutečného odjezdu, en: Report of the actual departure }
    articles: [234]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - 'Vlak {train} $has-left v {time}. $signed'
      - 'Vlak {train} (<movement=departure> odjel | <movement=pass> projel) [v] {time}. $signed'
      - >-
        Vlak {train} (<movement=departure> odjel v {time} z {place.gen}
        | <movement=pass> projel v {time} v {place.loc}
        | <movement=departure> z {place.gen} odjel v {time}
        | <movement=pass> v {place.loc} projel v {time}
        | <movement=pass> projel [stanicí] {place} v {time}). $signed
      - >-
        Vlak {train} [skutečný] (<movement=departure> odjezd [z {place.gen}]
        | <movement=pass> průjezd [v {place.loc}]) [v] {time}. $signed
      - >-
        [Hlásím] [skutečný] (<movement=departure> odjezd vlaku {train} [z {place.gen}]
        | <movement=pass> průjezd vlaku {train} [v {place.loc}]) [v] {time}. $signed
    gloss: 'Train {train} $has-left at {time}. $signed'
    example: Vlak 4501 odjel z Amalína v 7.31. Novák.

hints:
  odjede: will depart
  projede: will pass
  odjel: departed
  projel: passed
  rozumí: understood by
  proti správnému směru: against the right direction
  po nesprávné: on the wrong
  ruším předvídaný odjezd vlaku: I cancel the expected departure of train
  neodjede: will not leave
