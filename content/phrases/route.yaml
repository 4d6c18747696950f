kind: phrases
version: 1

parts:
  box:
    cs: '{box} (<boxKind=stanoviště> stanoviště | <boxKind=stavědlo> stavědlo)'
    en: '(Box | <boxKind=stanoviště> Points post | <boxKind=stavědlo> Signal box) {box}'
  route-from:
    cs: '[z {fromPlace:place.gen}] [z {fromLineTrack:track.gen} traťové koleje]'
    en: '[from {fromPlace:place}] [from line track {fromLineTrack:track}]'
  route-to:
    cs: >-
      ([na {toLineTrack:track.acc} traťovou kolej] [do {toPlace:place.gen}]
      | do {toPlace:place.gen} na {toLineTrack:track.acc} traťovou kolej)
    en: '[onto line track {toLineTrack:track}] [to {toPlace:place}]'
  route-variant:
    cs: '[přes výhybku {viaPoints:number}] [po koleji {viaTrack:trackName}]'
    en: '[over points {viaPoints:number}] [by way of track {viaTrack:trackName}]'
  onto:
    cs: >-
      (na
      | <trackState=occupied> na obsazenou @534
      | <trackState=extra-occupied> mimořádně na obsazenou @534
      | <trackState=extra-dead-end> mimořádně na kusou @534)
    en: >-
      (onto
      | <trackState=occupied> onto occupied
      | <trackState=extra-occupied> exceptionally onto occupied
      | <trackState=extra-dead-end> exceptionally onto dead-end)
  # The train and its route, as the order gives them and the report repeats them (art. 478).
  route:
    cs: >-
      vlak {train} [<banker=through> s nezavěšeným postrkem]
      (<way=entry> $route-from $route-variant $onto {track.acc} kolej
      | <way=exit> z {track.gen} koleje $route-variant $route-to
      | <way=through> $route-from (po {track.loc} koleji | na {track.acc} a z {track.gen} koleje)
      $route-variant $route-to)
    en: >-
      train {train} [<banker=through> with an uncoupled banker] $route-from
      [<way=entry> $onto track {track} | <way=exit> from track {track} | <way=through> through on track {track}]
      $route-variant $route-to
  box-understands:
    cs: '(Rozumí $any-box | $any-box rozumí | Rozumím, $any-box)'
    en: '$any-box understands'
  telephone-reporting:
    cs: >-
      telefonické hlášení o provedení přípravy vlakové cesty
      [mezi (<boxKind=stavědlo> stavědlem | <boxKind=stanoviště> stanovištěm) {box:number} a dopravní kanceláří
      | pro (<scope=both> vjezd a odjezd do | <scope=entry> vjezd (do | z) | <scope=exit> odjezd do) {place.gen}]
    en: >-
      reporting of prepared routes by telephone
      [between (box | <boxKind=stavědlo> signal box | <boxKind=stanoviště> points post) {box:number} and the office
      | for [<scope=both> arrivals and departures | <scope=entry> arrivals | <scope=exit> departures]
      on the line to {place}]

wordings:
  - kind: route-order
    title: { cs: Příkaz k přípravě vlakové cesty, en: Order to prepare a route }
    articles: [470, 471]
    speakers: [dispatcher, switchman]
    forms: ['$route.']
    gloss: '$route.'
    example: Vlak 3105 na první kolej.
    misses:
      - '$route. {surname}.'
      - 'Vlak {train} [mimořádně] na ({track.loc} koleji | {track.acc} (obsazenou | kusou) kolej). $signed'
      - >-
        (Připravte | Postavte) [[vlakovou] cestu | vjezd | odjezd] [pro] [vlak | vlaku] {train}
        [na {track.acc} kolej | z {track.gen} koleje | po {track.loc} koleji]. $signed

  - kind: route-order-repeat
    title: { cs: Opakování příkazu k přípravě vlakové cesty, en: Read-back of a route order }
    articles: [468]
    prescribed: false
    speakers: [switchman]
    forms:
      ['$route. (Rozumím. | Rozuměl/Rozuměla {surname}. | $box-understands. $signed | Rozumím. {surname}.)']
    gloss: '$route. (Understood. | $box-understands.) $signed'
    example: Vlak 3105 na první kolej. Rozumí první stanoviště.

  - kind: box-confirmation
    title: { cs: Potvrzení příkazu k přípravě vlakové cesty, en: Confirmation of a route order }
    articles: [468, 471]
    prescribed: false
    speakers: [switchman]
    forms: ['$box-understands. $signed']
    gloss: '$box-understands. $signed'
    example: Rozumí druhé stanoviště.

  - kind: route-report
    title: { cs: Hlášení o provedení přípravy vlakové cesty, en: Report of a prepared route }
    articles: [474, 475, 478]
    speakers: [switchman]
    forms:
      - >-
        $box. Pro $route
        (<result=set-and-clear> postaveno a volno | <result=clear> volno | <result=set> postaveno). {surname}.
    defaults: { boxKind: stanoviště }
    gloss: >-
      $box. For $route:
      [<result=set-and-clear> set and clear | <result=clear> clear | <result=set> set]. {surname}.
    example: Třetí stanoviště. Pro vlak 133 na pátou kolej postaveno a volno. Krejčí.
    cues: [postaveno]

  - kind: track-occupied-report
    title: { cs: Hlášení o obsazení koleje, en: Report of an occupied track }
    articles: [536]
    speakers: [switchman]
    forms: ['$box. {track} kolej obsazená. {surname}.']
    defaults: { boxKind: stanoviště }
    gloss: '$box. Track {track} is occupied. {surname}.'
    example: Třetí stavědlo. Pátá kolej obsazená. Skála.

  - kind: points-report
    title: { cs: Hlášení o přestavení výhybek, en: Report that the points are set }
    articles: [476]
    prescribed: false
    speakers: [switchman]
    forms: ['Výhybky [pro vlak {train}] [jsou] přestaveny. $signed']
    gloss: 'The points are set [for train {train}]. $signed'
    example: Výhybky přestaveny.

  - kind: route-recall
    title: { cs: Odvolání vlakové cesty, en: Recalling a route }
    articles: [482]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - '(Odvolávám | Ruším) (vlakovou cestu | cestu | přípravu vlakové cesty) (pro vlak | vlaku) {train}. $signed'
      - '[Vlakovou] cestu (pro vlak | vlaku) {train} (odvolávám | ruším). $signed'
      - 'Vlaková cesta (pro vlak | vlaku) {train} [je] (odvolána | zrušena). $signed'
    gloss: 'I recall the route for train {train}. $signed'
    example: Odvolávám vlakovou cestu pro vlak 133. Novák.

  - kind: telephone-reporting-start
    title: { cs: Zavedení telefonického hlášení, en: Introducing route reports by telephone }
    articles: [473]
    speakers: [dispatcher]
    forms: ['V {time} zavádím $telephone-reporting. {surname}.']
    defaults: { boxKind: stanoviště }
    gloss: 'At {time} I introduce $telephone-reporting. {surname}.'
    example: V 10.20 zavádím telefonické hlášení o provedení přípravy vlakové cesty. Pálek.

  - kind: telephone-reporting-end
    title: { cs: Zrušení telefonického hlášení, en: Ending route reports by telephone }
    articles: [473]
    speakers: [dispatcher]
    forms: ['V {time} ruším $telephone-reporting. {surname}.']
    defaults: { boxKind: stanoviště }
    gloss: 'At {time} I end $telephone-reporting. {surname}.'
    example: V 11.40 ruším telefonické hlášení o provedení přípravy vlakové cesty. Pálek.

hints:
  na: onto
  pro: for
  na obsazenou: onto occupied
  mimořádně: exceptionally
  na kusou: onto dead-end
  traťové koleje: line track
  traťovou kolej: line track
  přes výhybku: over points
  po koleji: by way of track
  stanoviště: points post
  stavědlo: signal box
  postaveno: set
  volno: clear
  kolej obsazená: track is occupied
  výhybky: the points
  přestaveny: are set
  odvolávám vlakovou cestu: I recall the route
  zavádím: I introduce
  ruším: I cancel
  telefonické hlášení o provedení přípravy vlakové cesty: reporting of prepared routes by telephone
  mezi stavědlem: between signal box
  mezi stanovištěm: between points post
  a dopravní kanceláří: and the office
  pro vjezd do: for arrivals on the line to
  pro odjezd do: for departures to
  pro vjezd a odjezd do: for arrivals and departures on the line to
