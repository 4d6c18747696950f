kind: scenario
version: 1
id: one-way-double-track
order: 100
title: { cs: Dvoukolejná trať, en: Double track }
summary:
  cs: V Pasečné má každý směr svou kolej. Vlaky se nenabízejí, jen ohlašují, a odhlášky se dávají telefonem.
  en: At Pasečná each direction has its own track. Trains are announced rather than offered, and clearances are given by telephone.
layout: river-main
start: '8:00'
end: '10:00'
handover: false
suggested: { post: pasecna, mode: guided }
randomDelays: { chance: 0.2, upTo: 2 }

trains:
  - number: 5004
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: pasecna, departure: '8:02', track: 4 }
      - { at: orlice, arrival: '8:07', track: 2 }
  - number: 5003
    category: Os
    length: 100
    speed: 120
    calls:
      - { at: orlice, departure: '8:03', track: 1 }
      - { at: pasecna, arrival: '8:08', track: 3 }
  - number: 61004
    category: Pn
    length: 480
    speed: 80
    calls:
      - { at: pasecna, departure: '8:09', track: 5 }
      - { at: orlice, arrival: '8:16', track: 4 }
