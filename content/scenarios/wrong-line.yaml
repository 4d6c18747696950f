kind: scenario
version: 1
id: wrong-line
order: 270
title: { cs: Po nesprávné koleji, en: On the wrong line }
summary:
  cs: Druhá kolej do Kozlova je vyloučena a vlaky jedou po nesprávné, s rozkazem Z. Směrem k Nivicím je nad kolejí vypnuté napětí.
  en: Track 2 to Kozlov is closed, and trains take the wrong line, with order Z. Towards Nivice the power is off above the track.
layout: river-main
start: '10:00'
end: '13:00'
handover: false
suggested: { post: mlynec, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: closure, line: kozlov-mlynec/2, at: '10:00', minutes: 30 }
  - { type: power-closure, line: mlynec-nivice/1, fromKm: 20.4, toKm: 20.8, at: '10:12', minutes: 25 }

trains:
  - number: 4032
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: mlynec, departure: '10:08', track: 2 }
      - { at: kozlov, arrival: '10:16', track: 2 }
  - number: 4033
    category: Os
    length: 50
    speed: 80
    electric: true
    calls:
      - { at: kozlov, departure: '10:20', track: 1 }
      - { at: mlynec, arrival: '10:27', departure: '10:29', track: 1 }
      - { at: nivice, arrival: '10:37', track: 1 }
  - number: 4034
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: mlynec, departure: '10:45', track: 2 }
      - { at: kozlov, arrival: '10:52', track: 2 }
