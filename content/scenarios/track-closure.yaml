kind: scenario
version: 1
id: track-closure
order: 265
title: { cs: Výluka a pomalá jízda, en: A closure and a speed restriction }
summary:
  cs: Vylučte kolej do Světlova, zavěste štítek a výluku zase ukončete. Po ní zůstane na trati pomalá jízda.
  en: Close the line to Světlov, hang up the label, and end the closure again. It leaves a speed restriction behind.
layout: alder-valley
start: '9:00'
end: '11:00'
handover: false
suggested: { post: bukovice, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: closure, line: bukovice-svetlov, at: '9:01', minutes: 15 }
  - { type: speed-restriction, line: bukovice-svetlov, fromKm: 7.1, toKm: 7.4, speed: 30, at: '9:10' }

trains:
  - number: 4505
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '9:16', track: 1 }
      - { at: bukovice, arrival: '9:20', departure: '9:23', track: 1 }
      - { at: olsinka, departure: '9:26' }
      - { at: svetlov, arrival: '9:32', track: 1 }
