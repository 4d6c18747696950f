kind: scenario
version: 1
id: no-communication
order: 245
title: { cs: Nemožné dorozumění, en: No communication at all }
summary:
  cs: Se Světlovem není žádné spojení. Vypravuje jen ten, kdo má povolenku, vlaky jedou podle rozhledu a nejméně deset minut za sebou.
  en: Nothing connects you with Světlov. Only the station with the permit sends trains, and they run on sight, at least ten minutes apart.
layout: alder-valley
start: '16:00'
end: '19:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - {
      type: no-communication,
      line: bukovice-svetlov,
      at: '16:00',
      until: { on: { train: 4572, arrives: bukovice } },
      repair: 120,
    }

trains:
  - number: 64271
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: bukovice, departure: '16:04', track: 2 }
      - { at: svetlov, arrival: '16:20', track: 2 }
  - number: 4571
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '16:10', track: 1 }
      - { at: olsinka, departure: '16:15' }
      - { at: svetlov, arrival: '16:26', track: 1 }
  - number: 4572
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '16:36', track: 1 }
      - { at: olsinka, departure: '16:46' }
      - { at: bukovice, arrival: '16:51', track: 1 }
  - number: 4573
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '17:02', track: 1 }
      - { at: olsinka, departure: '17:05' }
      - { at: svetlov, arrival: '17:10', track: 1 }
