kind: scenario
version: 1
id: against-the-direction
order: 190
title: { cs: Proti správnému směru, en: Against the right direction }
summary:
  cs: Z Javorné pojedou dva vlaky po druhé koleji. Dohodněte jízdu, vyžádejte si souhlas a pamatujte na cestující v zastávce Lesík.
  en: Two trains leave Javorná on track 2. Agree on each run, get the line consent, and mind the passengers at Lesík halt.
layout: river-main
start: '17:00'
end: '19:00'
handover: false
suggested: { post: javorna, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 61015
    category: Pn
    length: 560
    speed: 80
    calls:
      - { at: javorna, departure: '17:02', track: 6, lineTrack: 2 }
      - { at: kozlov, arrival: '17:11', track: 4 }
  - number: 715
    category: R
    length: 200
    speed: 120
    calls:
      - { at: javorna, departure: '17:05', track: 1 }
      - { at: kozlov, arrival: '17:11', track: 1 }
  - number: 5015
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: javorna, departure: '17:14', track: 3, lineTrack: 2 }
      - { at: lesik, departure: '17:18' }
      - { at: kozlov, arrival: '17:22', track: 2 }
  - number: 41015
    category: Nex
    length: 480
    speed: 100
    calls:
      - { at: javorna, departure: '17:16', track: 4 }
      - { at: kozlov, arrival: '17:24', track: 3 }
  - number: 5016
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: kozlov, departure: '17:25', track: 5 }
      - { at: lesik, departure: '17:29' }
      - { at: javorna, arrival: '17:33', track: 2 }
