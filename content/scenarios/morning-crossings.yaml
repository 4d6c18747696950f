kind: scenario
version: 1
id: morning-crossings
order: 20
title: { cs: Ranní křižování, en: Morning crossings }
summary:
  cs: Převezměte službu v Bukovicích. Křižování, projíždějící rychlík a jízda v traťových oddílech přes hlásku Kamenec.
  en: Take over at Bukovice. Cross trains, let a fast train through, and work block sections with the post at Kamenec.
layout: alder-valley
start: '6:00'
end: '8:00'
suggested: { post: bukovice, mode: guided }
randomDelays: { chance: 0.3, upTo: 3 }

trains:
  - number: 4500
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '6:03', track: 1 }
      - { at: olsinka, departure: '6:08' }
      - { at: bukovice, arrival: '6:11', departure: '6:13', track: 2 }
      - { at: amalin, arrival: '6:17', track: 2 }
  - number: 4503
    category: Os
    length: 75
    speed: 80
    calls:
      - { at: amalin, departure: '6:06', track: 1 }
      - { at: bukovice, arrival: '6:09', departure: '6:13', track: 1 }
      - { at: olsinka, departure: '6:16' }
      - { at: svetlov, arrival: '6:21', departure: '6:22', track: 2 }
      - { at: dubna, arrival: '6:27', track: 1 }
  - number: 871
    category: R
    length: 150
    speed: 80
    acceleration: 0.4
    calls:
      - { at: amalin, departure: '6:20', track: 1 }
      - { at: bukovice, pass: '6:23', track: 1 }
      - { at: svetlov, arrival: '6:30', departure: '6:31', track: 1 }
      - { at: dubna, arrival: '6:36', track: 2 }
  - number: 64202
    category: Pn
    length: 420
    speed: 60
    calls:
      - { at: svetlov, departure: '6:32', track: 3 }
      - { at: bukovice, pass: '6:41', track: 1 }
      - { at: amalin, arrival: '6:46', track: 2 }
  - number: 4504
    category: Os
    length: 75
    speed: 80
    calls:
      - { at: svetlov, departure: '6:40', track: 2 }
      - { at: olsinka, departure: '6:45' }
      - { at: bukovice, arrival: '6:48', departure: '6:49', track: 1 }
      - { at: amalin, arrival: '6:52', track: 1 }
