kind: scenario
version: 1
id: occupied-track
order: 180
title: { cs: Obsazená a kusá kolej, en: Occupied and dead-end tracks }
summary:
  cs: V Javorné stojí na kolejích odstavené vozy. Jeden vlak má vjezd na obsazenou kolej v jízdním řádu, další musí na kusou a pro poslední už volná kolej nezbude.
  en: Wagons are stabled all over Javorná. One train is booked onto an occupied track, the next has to take the dead end, and for the last no free track is left.
layout: river-main
start: '16:00'
end: '18:00'
handover: false
suggested: { post: javorna, mode: guided }
randomDelays: { chance: 0.2, upTo: 1 }

script:
  - { type: wagons, at: '16:00', station: javorna, track: 1, length: 400, end: low }
  - { type: wagons, at: '16:00', station: javorna, track: 2, length: 380, end: low }
  - { type: wagons, at: '16:00', station: javorna, track: 3, length: 200, end: low }
  - { type: wagons, at: '16:00', station: javorna, track: 4, length: 160, end: low }
  - { type: wagons, at: '16:17', station: javorna, track: 5, length: 420, end: low }

trains:
  - number: 5110
    category: Os
    length: 80
    speed: 120
    calls:
      - { at: kozlov, departure: '16:02', track: 2 }
      - { at: lesik, departure: '16:06' }
      - { at: javorna, arrival: '16:10', track: 3, occupied: true }
  - number: 5112
    category: Os
    length: 80
    speed: 120
    calls:
      - { at: kozlov, departure: '16:08', track: 2 }
      - { at: lesik, departure: '16:12' }
      - { at: javorna, arrival: '16:16', track: 2 }
  - number: 5114
    category: Os
    length: 80
    speed: 120
    calls:
      - { at: kozlov, departure: '16:22', track: 2 }
      - { at: lesik, departure: '16:26' }
      - { at: javorna, arrival: '16:30', track: 4 }
