kind: scenario
version: 1
id: stuck-signals
order: 35
title: { cs: Návěstidla stávkují, en: Signals that will not clear }
summary:
  cs: Po bouřce nejdou v Bukovicích postavit některá návěstidla. Poruchu ověřte, pusťte vlaky na přivolávací návěst a zapište to.
  en: After a storm, some signals at Bukovice stay at stop. Make sure of each fault, call the trains on, and write it down.
layout: alder-valley
start: '17:00'
end: '19:00'
handover: false
suggested: { post: bukovice, mode: guided, register: manual }

objectives:
  - { type: no-findings }
  - { type: on-time, within: 5 }

script:
  - { type: signal-stuck, signal: bukovice/L, at: '17:00', until: { on: { train: 4521, departs: bukovice } } }
  - { type: signal-stuck, signal: bukovice/S2, at: '17:00' }

trains:
  - number: 4520
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '17:02', track: 1 }
      - { at: olsinka, departure: '17:07' }
      - { at: bukovice, arrival: '17:10', departure: '17:15', track: 2 }
      - { at: amalin, arrival: '17:20', track: 2 }
  - number: 4521
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '17:05', track: 1 }
      - { at: bukovice, arrival: '17:09', departure: '17:14', track: 1 }
      - { at: olsinka, departure: '17:17' }
      - { at: svetlov, arrival: '17:22', track: 1 }
  - number: 64221
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: amalin, departure: '17:24', track: 1 }
      - { at: bukovice, arrival: '17:30', track: 1 }
