kind: scenario
version: 1
id: busy-afternoon
order: 30
title: { cs: Odpolední špička, en: A busy afternoon }
summary:
  cs: Světlov s vlastním dopravním deníkem. Na trati je posun, vlaky se zpožďují, jeden má poruchu a nákladní by rád jel s náskokem.
  en: Světlov, with the register in your hands. A shunting move is out on the line, trains run late, one fails, and a goods train would like to leave early.
layout: alder-valley
start: '14:00'
end: '17:00'
suggested: { post: svetlov, mode: practice, register: manual }
randomDelays: { chance: 0.4, upTo: 6 }

underway:
  - { kind: shunt, line: bukovice-svetlov, km: 10.6, to: svetlov, at: '14:02' }

script:
  - { type: train-defect, at: '14:33', train: 4513, minutes: 9 }

trains:
  - number: 4510
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: dubna, departure: '14:05', track: 1 }
      - { at: svetlov, arrival: '14:10', departure: '14:11', track: 2 }
      - { at: olsinka, departure: '14:16' }
      - { at: bukovice, arrival: '14:19', departure: '14:21', track: 2 }
      - { at: amalin, arrival: '14:25', track: 2 }
  - number: 84511
    category: Mn
    length: 180
    speed: 60
    ready: '14:10'
    calls:
      - { at: svetlov, departure: '14:22', track: 3 }
      - { at: dubna, arrival: '14:29', track: 2 }
  - number: 4511
    category: Os
    length: 75
    speed: 80
    calls:
      - { at: amalin, departure: '14:14', track: 1 }
      - { at: bukovice, arrival: '14:17', departure: '14:21', track: 1 }
      - { at: olsinka, departure: '14:24' }
      - { at: svetlov, arrival: '14:29', track: 1 }
  - number: 4513
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: svetlov, departure: '14:34', track: 2 }
      - { at: dubna, arrival: '14:39', track: 1 }
  - number: 64203
    category: Pn
    length: 450
    speed: 60
    calls:
      - { at: amalin, departure: '14:29', track: 1 }
      - { at: bukovice, pass: '14:34', track: 1 }
      - { at: svetlov, arrival: '14:44', departure: '14:56', track: 3 }
      - { at: dubna, arrival: '15:03', track: 2 }
  - number: 872
    category: R
    length: 150
    speed: 80
    acceleration: 0.4
    calls:
      - { at: dubna, departure: '14:49', track: 1 }
      - { at: svetlov, arrival: '14:54', departure: '14:55', track: 1 }
      - { at: bukovice, pass: '15:02', track: 1 }
      - { at: amalin, arrival: '15:05', track: 1 }
  - number: 4512
    category: Os
    length: 75
    speed: 80
    calls:
      - { at: svetlov, departure: '15:01', track: 2 }
      - { at: olsinka, departure: '15:06' }
      - { at: bukovice, arrival: '15:09', departure: '15:14', track: 2 }
      - { at: amalin, arrival: '15:18', track: 2 }
  - number: 1723
    category: Sp
    length: 100
    speed: 80
    calls:
      - { at: amalin, departure: '15:09', track: 1 }
      - { at: bukovice, arrival: '15:12', departure: '15:13', track: 1 }
      - { at: svetlov, pass: '15:20', track: 1 }
      - { at: dubna, arrival: '15:24', track: 1 }
  - number: 73204
    category: Lv
    length: 20
    speed: 70
    acceleration: 0.5
    braking: 0.5
    calls:
      - { at: dubna, departure: '15:11', track: 2 }
      - { at: svetlov, arrival: '15:16', departure: '15:22', track: 3 }
      - { at: bukovice, arrival: '15:30', track: 2 }
