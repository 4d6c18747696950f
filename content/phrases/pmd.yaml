kind: phrases
version: 1

parts:
  pmd:
    cs: '(PMD | posunu mezi dopravnami | posunem mezi dopravnami)'
    en: 'a PMD'
  pmd-way:
    cs: >-
      z {fromPlace:place.gen}
      [do km {km} (<then=on> a dále | <then=back> a zpět
      | , kde bude manipulovat a (<then=back> vrátí se zpět | <then=on> po skončení manipulace pokračuje v posunu))]
      do {toPlace:place.gen} [po {lineTrack:track.loc} traťové koleji] [s manipulací na trati]
    en: 'from {fromPlace:place} [to km {km} and [<then=on> on | <then=back> back]] to {toPlace:place} [on line track {lineTrack:track}]'
  pmd-times:
    cs: '[. Povolená doba posunu | s dobou povoleného posunu | s povolenou dobou posunu] od {time} [h] do {until:time} [h]'
    en: 'from {time} to {until:time}'

wordings:
  - kind: run-request
    title: { cs: Žádost vedoucího posunu o PMD, en: A leader's request for a PMD }
    articles: [818, 944]
    prescribed: false
    speakers: [shunt-leader]
    forms:
      - >-
        Žádám o (PMD | <line=closed> jízdu na vyloučenou kolej) směrem k {place.dat} [do km {km}]
        [s ukončením v {toPlace:place.loc}], asi {minutes:number} (min | minut | minuty). $signed
    gloss: >-
      I ask for (a PMD | <line=closed> a run onto the closed track) towards {place} [to km {km}]
      [ending at {toPlace:place}], about {minutes:number} minutes. $signed
    example: Žádám o PMD směrem k Oseku do km 25,8, asi 30 minut.

  - kind: pmd-request
    title: { cs: Žádost o souhlas k PMD, en: Request for a PMD }
    articles: [818, 819]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Žádám o souhlas k $pmd $pmd-way $pmd-times. {surname}.']
    gloss: 'I ask for your consent to $pmd $pmd-way $pmd-times. {surname}.'
    example: Žádám o souhlas k PMD z Moravičan do Loštic po první traťové koleji od 10.30 h. do 10.55 h. Komínek.

  - kind: pmd-consent
    title: { cs: Souhlas s PMD, en: Consent to a PMD }
    articles: [818, 819]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Souhlasím s $pmd $pmd-way $pmd-times. {surname}.']
    gloss: 'I consent to $pmd $pmd-way $pmd-times. {surname}.'
    example: Souhlasím s PMD z Kamenné do km 6,5 a dále do Třeštiny od 8.00 h do 9.20 h. Petr.

  - kind: pmd-refusal
    title: { cs: Odmítnutí PMD, en: Refusal of a PMD }
    articles: [819]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(Nesouhlasím s $pmd | S $pmd nesouhlasím) [, protože {reason:words}]. {surname}.']
    gloss: 'I do not consent to $pmd [, because {reason:words}]. {surname}.'
    example: Nesouhlasím s PMD, protože nemám volnou kolej. Petr.
    suggestions:
      - { cs: nemám volnou kolej, en: I have no free track }
      - { cs: mám vlak na trať, en: I have a train for the line }

  - kind: pmd-cancel
    title: { cs: Zrušení sjednaného PMD, en: Cancelling a PMD }
    articles: [828]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Ruším (sjednaný PMD | PMD). {surname}.']
    gloss: 'I cancel the PMD. {surname}.'
    example: Ruším sjednaný PMD. Marek.

  - kind: pmd-announcement
    title: { cs: Ohlášení PMD traťovým stanovištím, en: Announcing a PMD to the line posts }
    articles: [827]
    prescribed: false
    speakers: [dispatcher]
    forms:
      [
        'Ohlašuji PMD $pmd-way $pmd-times. Obsluha PZZ (<barriers=ordered> nařízena | <barriers=not-ordered> není nařízena). $signed',
      ]
    gloss: >-
      I announce a PMD $pmd-way $pmd-times.
      [<barriers=ordered> Work the crossings for it. | <barriers=not-ordered> The crossings need not be worked.] $signed
    example: Ohlašuji PMD z Klenovic do km 25,8 a zpět do Klenovic od 8.30 do 9.30. Obsluha PZZ nařízena. Marek.

  - kind: pmd-departure
    title: { cs: Skutečný odjezd PMD, en: The actual departure of a PMD }
    articles: [826]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(PMD | Posun mezi dopravnami) odjel z {place.gen} v {time}. $signed']
    gloss: 'The PMD left {place} at {time}. $signed'
    example: PMD odjel z Klenovic v 8.32. Marek.

  - kind: closed-track-permission
    title: { cs: Svolení k jízdě na vyloučenou kolej, en: Permission to run onto a closed track }
    articles: [944]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(Dávám svolení | Svolení | Svoluji) k jízdě na vyloučenou kolej směrem k {place.dat}. $signed']
    gloss: 'You have permission to run onto the closed track towards {place}. $signed'
    example: Dávám svolení k jízdě na vyloučenou kolej směrem k Oseku. Novák.

  - kind: run-delayed
    title: { cs: Hlášení o zdržení PMD, en: Report that a PMD is delayed }
    articles: [813]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['PMD překročí povolenou dobu. $signed']
    gloss: 'The PMD will exceed its time. $signed'
    example: PMD překročí povolenou dobu.

  - kind: run-arrived
    title: { cs: 'Hlášení, že PMD dojel celý', en: Report that a PMD has arrived whole }
    articles: [842]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['PMD (dojel | přijel) [do stanice] celý. $signed']
    gloss: 'The PMD has arrived whole. $signed'
    example: PMD dojel do stanice celý.

hints:
  a dále do: and on to
  a zpět do: and back to
