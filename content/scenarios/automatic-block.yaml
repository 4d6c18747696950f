kind: scenario
version: 1
id: automatic-block
order: 110
title: { cs: Automatický blok, en: Automatic block }
summary:
  cs: V Kozlově jezdí vlaky za sebou podle samočinných návěstidel. Dodržte mezidobí, dovolte průjezd a nechte rychlík předjet nákladní vlak.
  en: At Kozlov trains follow each other under automatic signals. Keep the headway, let a train pass, and have a fast train overtake a goods train.
layout: river-main
start: '10:00'
end: '12:00'
handover: false
suggested: { post: kozlov, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 61005
    category: Pn
    length: 560
    speed: 80
    calls:
      - { at: javorna, departure: '10:02', track: 6 }
      - { at: kozlov, arrival: '10:10', departure: '10:15', track: 3 }
      - { at: mlynec, arrival: '10:23', track: 3 }
  - number: 707
    category: R
    length: 200
    speed: 120
    calls:
      - { at: javorna, departure: '10:06', track: 1 }
      - { at: kozlov, pass: '10:12', track: 1 }
      - { at: mlynec, arrival: '10:16', track: 1 }
  - number: 5006
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: mlynec, departure: '10:04', track: 2 }
      - { at: kozlov, arrival: '10:10', departure: '10:11', track: 2 }
      - { at: lesik, departure: '10:15' }
      - { at: javorna, arrival: '10:19', track: 4 }
  - number: 41006
    category: Nex
    length: 480
    speed: 100
    calls:
      - { at: mlynec, departure: '10:09', track: 4 }
      - { at: kozlov, pass: '10:15', track: 2 }
      - { at: javorna, arrival: '10:22', track: 6 }
