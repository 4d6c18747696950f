kind: scenario
version: 1
id: release-speed
order: 400
title: { cs: Uvolňovací rychlost, en: The release speed }
summary:
  cs: Vlaky jedou pod ETCS. Osobní vlak dojede uvolňovací rychlostí až k návěstidlu. Dlouhý nákladní ji nemá, zastaví o sto metrů dřív a nechá za sebou obsazené výhybky.
  en: Trains run under ETCS. A passenger train draws up to its signal at the release speed. A long freight has none, stops a hundred metres short and leaves the points behind it occupied.
layout: poplar-line
start: '08:00'
end: '09:30'
handover: false
suggested: { post: osikov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

trains:
  - number: 5601
    category: Os
    length: 200
    speed: 120
    etcs: { brakePercentage: 120 }
    calls:
      - { at: topolany, departure: '08:03', track: 1 }
      - { at: osikov, arrival: '08:08', departure: '08:09', track: 1 }
      - { at: jasenov, arrival: '08:14', track: 1 }
  - number: 66200
    category: Pn
    length: 680
    speed: 80
    etcs: { brakePercentage: 65, position: G }
    calls:
      - { at: jasenov, departure: '08:16', track: 3 }
      - { at: osikov, arrival: '08:24', departure: '08:28', track: 3 }
      - { at: topolany, arrival: '08:36', track: 3 }
  - number: 5603
    category: Os
    length: 200
    speed: 120
    etcs: { brakePercentage: 120 }
    calls:
      - { at: topolany, departure: '08:21', track: 1 }
      - { at: osikov, arrival: '08:26', departure: '08:30', track: 1 }
      - { at: jasenov, arrival: '08:35', track: 2 }
