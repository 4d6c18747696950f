kind: questions
version: 1

questions:
  - id: stabled-days-before-inspection
    card: vehicles-barred-from-trains
    articles: [1161]
    ask:
      cs: 'Po jak dlouhém odstavení musí vozmistr před odjezdem vždy vykonat výchozí technickou prohlídku vozidel?'
      en: 'After how long out of use must an examiner always inspect vehicles before they leave?'
    right:
      cs: 'Přes 30 kalendářních dnů'
      en: 'Over 30 calendar days'
    wrong:
      - cs: 'Přes 7 kalendářních dnů'
        en: 'Over 7 calendar days'
      - cs: 'Přes 14 po sobě jdoucích dnů'
        en: 'Over 14 consecutive days'
    why:
      cs: 'Hranicí je 30 kalendářních dnů. Sedm dnů se týká šuntovací schopnosti.'
      en: 'The limit is 30 calendar days. Seven days concerns operating track circuits.'

  - id: slow-vehicle-in-express
    card: vehicle-that-lowers-the-speed
    articles: [1164]
    ask:
      cs: 'Kdo dává svolení zařadit do vlaku Nex vůz, který sníží jeho stanovenou rychlost?'
      en: 'Who allows a wagon that lowers the booked speed to go in a Nex train?'
    right:
      cs: 'Ústřední dispečer'
      en: 'The central controller'
    wrong:
      - cs: 'Vlakový dispečer úseku'
        en: 'The train controller for the section'
      - cs: 'Výpravčí výchozí stanice'
        en: "The starting station's dispatcher"
    why:
      cs: 'O druzích EC, IC, EN, Ex, R, Sp i Nex rozhoduje ústřední dispečer.'
      en: 'For EC, IC, EN, Ex, R, Sp and Nex trains the central controller decides.'

  - id: crippled-wagons-axle-limit
    card: crippled-wagons
    articles: [1179]
    ask:
      cs: 'Kam se ve vlaku řadí skupina náběžníků a kolik smí mít náprav?'
      en: 'Where in a train does a group of crippled wagons go, and how many axles may it have?'
    right:
      cs: 'Na konci vlaku, nejvýše 12 náprav'
      en: 'At the rear, 12 axles at most'
    wrong:
      - cs: 'Na konci vlaku, do 20 náprav'
        en: 'At the rear, up to 20 axles'
      - cs: 'Hned za lokomotivou, nejvýše 12 náprav'
        en: 'Right behind the engine, 12 axles at most'
    why:
      cs: 'Patří na konec vlaku; přes 12 náprav smí mít jen jednotlivé vozidlo.'
      en: 'They go at the rear; only a single vehicle may have over 12 axles.'

  - id: overspeed-test-other-tracks
    card: test-run-above-line-speed
    articles: [1195]
    ask:
      cs: 'Co platí pro sousední kolej dvoukolejné trati při zkušební jízdě nad traťovou rychlost?'
      en: 'What applies to the other track of a double line during a test above line speed?'
    right:
      cs: 'Jízda po ní je zakázána'
      en: 'Nothing may run on it'
    wrong:
      - cs: 'Smějí po ní jen nákladní vlaky'
        en: 'Only freight trains may use it'
      - cs: 'Jezdí se po ní nejvýše 50 km/h'
        en: 'Trains on it keep to 50 km/h'
    why:
      cs: 'Po dobu takové zkoušky musí být jízda po ostatních kolejích zakázána.'
      en: 'During such a test, running on the other tracks must be forbidden.'
