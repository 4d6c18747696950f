kind: scenario
version: 1
id: dead-telephones
order: 240
title: { cs: Hluché telefony, en: Dead telephones }
summary:
  cs: Traťový telefon do Amalína nefunguje a hláska Kamenec není k dovolání. Použijte náhradní spojení a hlásce pošlete zprávu po vlaku.
  en: The line telephone to Amalín is dead, and the Kamenec block post cannot be reached. Use the spare circuit, and send the block post a message by train.
layout: alder-valley
start: '9:00'
end: '12:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: circuit-dead, circuit: amalin-bukovice/line, at: '9:00', repair: 35 }
  - { type: post-cut-off, post: kamenec, on: { train: 4560, arrives: bukovice }, repair: 35 }

trains:
  - number: 4560
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '9:02', track: 1 }
      - { at: olsinka, departure: '9:07' }
      - { at: bukovice, arrival: '9:10', departure: '9:13', track: 2 }
      - { at: amalin, arrival: '9:18', track: 2 }
  - number: 4561
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '9:22', track: 1 }
      - { at: bukovice, arrival: '9:27', departure: '9:30', track: 1 }
      - { at: olsinka, departure: '9:33' }
      - { at: svetlov, arrival: '9:40', track: 1 }
