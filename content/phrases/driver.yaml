kind: phrases
version: 1

parts:
  at-station:
    cs: '(v {place.loc} | v stanici {place} | do {place.gen})'
    en: 'at {place}'
  unusual-track:
    cs: >-
      na ((<notice=occupied-track> obsazenou | <notice=dead-end-track> kusou) [{track.acc}]
      | {track.acc} (<notice=occupied-track> obsazenou | <notice=dead-end-track> kusou)) kolej
    en: '[<notice=occupied-track> an occupied | <notice=dead-end-track> a dead-end] track'
  you-enter:
    cs: '(vjedete | pojedete | vjíždíte)'
    en: 'you will enter'
  i-enter:
    cs: '(vjedu | pojedu | vjíždím | vjedeme)'
    en: 'I will enter'
  notice:
    cs: >-
      (($you-enter (mimořádně |) | mimořádně $you-enter | [mimořádný] vjezd) $unusual-track
      | <notice=unscheduled-stop> ((mimořádně zastavíte | zastavíte mimořádně | mimořádné zastavení)
      [na {track.loc} koleji] | zastavíte))
    en: '(<notice=unscheduled-stop> make an unscheduled stop | exceptionally enter $unusual-track) [, track {track}]'
  notice-taken:
    cs: >-
      (($i-enter (mimořádně |) | mimořádně $i-enter) $unusual-track
      | <notice=unscheduled-stop> ((mimořádně (zastavím | zastavíme) | (zastavím | zastavíme) mimořádně)
      [na {track.loc} koleji] | zastavím | zastavíme))
    en: '$notice'
  driver-understands:
    cs: '(Rozumím. $signed | Rozuměl/Rozuměla {surname}.)'
    en: 'Understood. $signed'

wordings:
  - kind: driver-notice
    title: { cs: Zpravení strojvedoucího rádiem, en: Notice to a driver by radio }
    articles: [529, 531, 548]
    prescribed: false
    speakers: [dispatcher]
    forms:
      - '(Vlak | Strojvedoucí vlaku) {train}, [$at-station] $notice. $signed'
      - '(Vlak | Strojvedoucí vlaku) {train}, $notice $at-station. $signed'
    gloss: 'Train {train}, [$at-station] you will $notice. $signed'
    example: Vlak 4501, v Kozlově vjedete mimořádně na obsazenou kolej. Novák.

  - kind: driver-repeat
    title: { cs: Opakování zpravení strojvedoucím, en: A driver's read-back of a notice }
    articles: [529, 531, 548]
    prescribed: false
    speakers: [driver]
    forms:
      - 'Vlak {train}, [$at-station] ($notice-taken | $notice). $driver-understands'
      - '[Rozumím,] Vlak {train}, ([$at-station] $notice-taken | $notice-taken $at-station). [Rozumím.] $signed'
    gloss: 'Train {train}, [$at-station] I will $notice. $driver-understands'
    example: Vlak 4501, v Kozlově vjedu mimořádně na obsazenou kolej. Rozumím.

  - kind: departure-order-repeat
    title: { cs: Opakování rozkazu k odjezdu, en: Read-back of an order to depart }
    articles: [497, 506]
    prescribed: false
    speakers: [driver]
    forms:
      - 'Vlak {train} z {track.gen} koleje do {place.gen} odjezd. $driver-understands'
      - 'Rozumím, vlak {train} z {track.gen} koleje do {place.gen} odjezd. $signed'
    gloss: 'Train {train} from track {track} to {place}, depart. $driver-understands'
    example: Vlak 4501 z první koleje do Kozlova odjezd. Rozumím.

hints:
  vjedete: you will enter
  vjedu: I will enter
  mimořádně zastavíte: you will make an unscheduled stop
  mimořádně zastavím: I will make an unscheduled stop
