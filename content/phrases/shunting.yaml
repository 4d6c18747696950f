kind: phrases
version: 1

parts:
  unit:
    cs: '(Posunový díl | Lokomotiva | {unit:track} záloha | Vlak {train} | PMD)'
    en: '(The cut | Shunter {unit:track} | Train {train})'
  shunting-from:
    cs: '(z {track.gen} [výtažné] koleje | <origin=throat> z (záhlaví | zhlaví) | <origin=line> z trati)'
    en: '(from track {track} | <origin=throat> from the throat | <origin=line> from the line)'
  shunting-to:
    cs: >-
      (na {toTrack:track.acc} kolej | do {toTrack:track.gen} [výtažné] koleje | směrem k {place.dat}
      | (k | za) {toSignal:signal} | <end=buffer-stop> směrem k zarážedlu)
    en: '(to track {toTrack:track} | towards {place} | to {toSignal:signal} | <end=buffer-stop> towards the buffer stop)'
  on-tracks:
    cs: '(na {tracks.loc} (koleji | kolejích) | na kolejích {tracks} | <area=throat> na zhlaví)'
    en: '[on track {tracks} | <area=throat> in the throat]'
  past-limit:
    cs: 'za označník směrem k {place.dat}'
    en: 'past the shunting limit towards {place}'
  crewless:
    cs: 'posun bez posunové čety [$shunting-from] směrem k {place.dat} a zpět na {toTrack:track.acc} kolej'
    en: 'shunting without a crew [$shunting-from] towards {place} and back to track {toTrack:track}'

wordings:
  - kind: shunting-request
    title: { cs: Žádost o svolení k posunu, en: Asking for permission to shunt }
    articles: [711, 713]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['(Žádám o | Žádám) svolení k posunu $on-tracks. [Obsazena zůstane {stays:tracks} kolej.] $signed']
    gloss: 'I ask for permission to shunt $on-tracks. [Track {stays:tracks} will stay occupied.] $signed'
    example: Žádám o svolení k posunu na druhé a třetí koleji. Obsazena zůstane třetí kolej.

  - kind: shunting-permission
    title: { cs: Svolení k posunu, en: Permission to shunt }
    articles: [711, 713]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - >-
        (Dávám svolení | Svolení | Svoluji) k posunu $on-tracks do {time}.
        [Obsazena (smí zůstat | může zůstat | zůstane) {stays:tracks} kolej.] $signed
    gloss: 'You have permission to shunt $on-tracks until {time}. [Track {stays:tracks} may stay occupied.] $signed'
    example: Dávám svolení k posunu na druhé a třetí koleji do 7.25. Obsazena smí zůstat třetí kolej. Novák.

  - kind: shunting-route-request
    title: { cs: Žádost o posunovou cestu, en: Asking for a shunting route }
    articles: [623]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['(Žádám o | Žádám) (posunovou cestu | cestu) [$shunting-from] $shunting-to. $signed']
    gloss: 'I ask for a shunting route [$shunting-from] $shunting-to. $signed'
    example: Žádám o posunovou cestu ze třetí koleje směrem k Oseku.

  - kind: shunting-consent
    title: { cs: Souhlas k posunu, en: Consent to a shunting move }
    articles: [665]
    speakers: [dispatcher, switchman]
    forms: ['$unit $shunting-from [od návěstidla {signal}] $shunting-to posun dovolen. $signed']
    gloss: '$unit $shunting-from [from signal {signal}] $shunting-to, shunting allowed. $signed'
    example: První záloha ze sedmé koleje směrem k Oseku posun dovolen.
    misses: ['[$unit] [$shunting-from] [$shunting-to] (posun dovolen | posun povolen | můžete posunovat).']

  - kind: shunting-stop-order
    title: { cs: Příkaz k zastavení rušícího posunu, en: Order to stop conflicting shunting }
    articles: [721]
    prescribed: false
    speakers: [dispatcher, switchman]
    forms:
      [
        'Zastavte (rušící posun | posun) [a uvolněte {tracks.acc} kolej | <area=route> a uvolněte vlakovou cestu]. $signed',
      ]
    gloss: 'Stop the conflicting shunting [and clear track {tracks} | <area=route> and clear the train route]. $signed'
    example: Zastavte rušící posun a uvolněte druhou kolej. Novák.

  - kind: shunting-stopped
    title: { cs: Hlášení o zastavení posunu, en: Report that shunting has stopped }
    articles: [722]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['(Rušící posun | Posun) [je] zastaven [, vlaková cesta [je] volná]. $signed']
    gloss: 'The shunting has stopped. $signed'
    example: Rušící posun zastaven.

  - kind: shunting-finished
    title: { cs: Hlášení o ukončení posunu, en: Report that shunting has ended }
    articles: [661, 785]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['Posun [je] ukončen [, vozidla [jsou] zajištěna]. $signed']
    gloss: 'The shunting has ended. $signed'
    example: Posun ukončen, vozidla zajištěna.

  - kind: limit-request
    title: { cs: Žádost o posun za označník, en: Asking to shunt past the limit }
    articles: [750]
    prescribed: false
    speakers: [shunt-leader]
    forms:
      ['(Žádám o | Žádám) svolení k posunu $past-limit, asi {minutes:number} (min | minut | minuty). $signed']
    gloss: 'I ask for permission to shunt $past-limit, about {minutes:number} minutes. $signed'
    example: Žádám o svolení k posunu za označník směrem k Oseku, asi 5 minut.

  - kind: limit-permission
    title: { cs: Svolení k posunu za označník, en: Permission to shunt past the limit }
    articles: [750, 751]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(Dávám svolení | Svolení | Svoluji) k posunu $past-limit. $signed']
    gloss: 'You have permission to shunt $past-limit. $signed'
    example: Dávám svolení k posunu za označník směrem k Oseku. Novák.

  - kind: limit-ended
    title:
      { cs: Hlášení o uvolnění prostoru za označníkem, en: Report that the track past the limit is clear }
    articles: [750]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['Prostor za označníkem [je] uvolněn. $signed']
    gloss: 'The track past the shunting limit is clear. $signed'
    example: Prostor za označníkem uvolněn.

  - kind: past-limit-notice
    title: { cs: Oznámení posunu za označník, en: Telling the neighbour of shunting past the limit }
    articles: [750]
    prescribed: false
    speakers: [dispatcher]
    forms: ['(Oznamuji posun | Posunuji | Budu posunovat) za označník [směrem k vám]. $signed']
    gloss: 'I am shunting past the limit. $signed'
    example: Oznamuji posun za označník. Novák.

  - kind: past-limit-end-notice
    title: { cs: Oznámení konce posunu za označník, en: Telling the neighbour that it has ended }
    articles: [750]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Posun za označník [je] ukončen. $signed']
    gloss: 'The shunting past the limit has ended. $signed'
    example: Posun za označník ukončen. Novák.

  - kind: crewless-briefing
    title: { cs: Zpravení o posunu bez posunové čety, en: Briefing for shunting without a crew }
    articles: [761]
    prescribed: false
    speakers: [dispatcher]
    forms: ['Přestavíte lokomotivu, $crewless [<coupling=yes> , najedete na vozidla a svěsíte]. $signed']
    gloss: 'You will move the engine, $crewless [<coupling=yes> , run up to the vehicles and couple]. $signed'
    example: Přestavíte lokomotivu, posun bez posunové čety z páté koleje směrem k Oseku a zpět na třetí kolej, najedete na vozidla a svěsíte. Novák.

  - kind: crewless-repeat
    title: { cs: Opakování zpravení o posunu bez čety, en: The driver's read-back of it }
    articles: [761, 762]
    prescribed: false
    speakers: [shunt-leader]
    forms: ['Rozumím, $crewless [<coupling=yes> , najedu na vozidla a svěsím]. $signed']
    gloss: 'Understood, $crewless [<coupling=yes> , I will run up to the vehicles and couple]. $signed'
    example: Rozumím, posun bez posunové čety směrem k Oseku a zpět na třetí kolej, najedu na vozidla a svěsím.

hints:
  posunový díl: the cut
  posun dovolen: shunting allowed
  směrem k: towards
  od návěstidla: from signal
  obsazena zůstane: will stay occupied
  obsazena smí zůstat: may stay occupied
