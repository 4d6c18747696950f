kind: scenario
version: 1
id: overrunning-the-eoa
order: 410
title: { cs: Projetí konce oprávnění, en: Overrunning the end of authority }
summary:
  cs: Dva strojvedoucí přehlédnou odjezdové návěstidlo. Prvního ETCS zastaví před ním. Druhý má uvolňovací rychlost, návěstidlo projede a zastaví až v ochranné dráze.
  en: Two drivers overlook an exit signal. ETCS stops the first short of it. The second has a release speed, passes the signal, and stops only in the protective length.
layout: poplar-line
start: '14:00'
end: '15:40'
handover: false
suggested: { post: osikov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: eoa-overrun, train: 66203, station: osikov, at: '14:00' }
  - { type: eoa-overrun, train: 5606, station: osikov, at: '14:00' }

trains:
  - number: 66203
    category: Pn
    length: 400
    speed: 80
    etcs: { brakePercentage: 65, position: G }
    calls:
      - { at: topolany, departure: '14:03', track: 3 }
      - { at: osikov, arrival: '14:10', departure: '14:15', track: 3 }
      - { at: jasenov, arrival: '14:22', track: 3 }
  - number: 5606
    category: Os
    length: 200
    speed: 120
    etcs: { brakePercentage: 120 }
    calls:
      - { at: jasenov, departure: '14:08', track: 2 }
      - { at: osikov, arrival: '14:13', departure: '14:18', track: 1 }
      - { at: topolany, arrival: '14:23', track: 2 }
