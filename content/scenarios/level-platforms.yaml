kind: scenario
version: 1
id: level-platforms
order: 170
title: { cs: Cestující na kolejích, en: Passengers on the tracks }
summary:
  cs: V Rybné se k vlakům chodí přes kolej a současné vjezdy nejsou dovoleny. Křižujte vlaky tak, aby nikdo nepřišel k úrazu.
  en: At Rybná passengers cross a track to reach their train, and two trains may not come in together. Cross them so that nobody is hurt.
layout: river-main
start: '15:00'
end: '17:00'
handover: false
suggested: { post: rybna, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 15015
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: kozlov, departure: '15:02', track: 5 }
      - { at: rybna, arrival: '15:09', departure: '15:14', track: 2 }
      - { at: strizov, arrival: '15:20', track: 1 }
  - number: 85014
    category: Mn
    length: 200
    speed: 60
    calls:
      - { at: strizov, departure: '15:07', track: 3 }
      - { at: rybna, pass: '15:13', track: 1 }
      - { at: kozlov, arrival: '15:22', track: 3 }
  - number: 15017
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: kozlov, departure: '15:25', track: 5 }
      - { at: rybna, arrival: '15:32', departure: '15:35', track: 1 }
      - { at: strizov, arrival: '15:41', track: 1 }
  - number: 15016
    category: Os
    length: 30
    speed: 70
    calls:
      - { at: strizov, departure: '15:27', track: 2 }
      - { at: rybna, arrival: '15:32', departure: '15:35', track: 2 }
      - { at: kozlov, arrival: '15:42', track: 5 }
