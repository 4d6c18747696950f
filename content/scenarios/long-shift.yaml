kind: scenario
version: 1
id: long-shift
order: 900
title: { cs: Celá směna, en: The long shift }
summary:
  cs: Osm hodin a sto vlaků na dvoukolejné trati s odbočkou. Vyberte si kterékoli stanoviště; nejvíce práce má Kozlov.
  en: Eight hours and a hundred trains on the double line and its branch. Take any post; Kozlov is the busiest.
layout: river-main
start: '6:00'
end: '16:00'
suggested: { post: kozlov, mode: practice }
randomDelays: { chance: 0.25, upTo: 10 }

trains:
  - number: 701
    category: R
    length: 200
    speed: 120
    repeat: { every: 60, times: 8 }
    calls:
      - { at: javorna, departure: '6:05', track: 1 }
      - { at: kozlov, arrival: '6:11', departure: '6:12', track: 1 }
      - { at: mlynec, pass: '6:17', track: 1 }
      - { at: nivice, arrival: '6:23', departure: '6:24', track: 1 }
      - { at: orlice, pass: '6:30', track: 1 }
      - { at: pasecna, arrival: '6:34', track: 1 }
  - number: 700
    category: R
    length: 200
    speed: 120
    repeat: { every: 60, times: 7 }
    calls:
      - { at: pasecna, departure: '6:26', track: 2 }
      - { at: orlice, pass: '6:30', track: 2 }
      - { at: nivice, arrival: '6:36', departure: '6:37', track: 2 }
      - { at: mlynec, pass: '6:43', track: 2 }
      - { at: kozlov, arrival: '6:48', departure: '6:49', track: 2 }
      - { at: javorna, arrival: '6:55', track: 2 }
  - number: 5001
    category: Os
    length: 100
    speed: 120
    repeat: { every: 60, times: 7 }
    calls:
      - { at: javorna, departure: '6:20', track: 3 }
      - { at: lesik, departure: '6:24' }
      - { at: kozlov, arrival: '6:28', departure: '6:29', track: 1 }
      - { at: mlynec, arrival: '6:34', departure: '6:35', track: 3 }
      - { at: nivice, arrival: '6:42', departure: '6:43', track: 3 }
      - { at: orlice, arrival: '6:49', departure: '6:50', track: 1 }
      - { at: pasecna, arrival: '6:55', track: 3 }
  - number: 5000
    category: Os
    length: 100
    speed: 120
    repeat: { every: 60, times: 8 }
    calls:
      - { at: pasecna, departure: '6:05', track: 4 }
      - { at: orlice, arrival: '6:10', departure: '6:11', track: 2 }
      - { at: nivice, arrival: '6:17', departure: '6:18', track: 2 }
      - { at: mlynec, arrival: '6:25', departure: '6:26', track: 2 }
      - { at: kozlov, arrival: '6:31', departure: '6:32', track: 2 }
      - { at: lesik, departure: '6:36' }
      - { at: javorna, arrival: '6:40', track: 4 }
  - number: 5101
    category: Os
    length: 80
    speed: 120
    repeat: { every: 60, times: 8 }
    calls:
      - { at: javorna, departure: '6:50', track: 3 }
      - { at: lesik, departure: '6:54' }
      - { at: kozlov, arrival: '6:58', departure: '6:59', track: 1 }
      - { at: mlynec, arrival: '7:04', departure: '7:05', track: 3 }
      - { at: nivice, arrival: '7:12', track: 3 }
  - number: 5100
    category: Os
    length: 80
    speed: 120
    repeat: { every: 60, times: 7 }
    calls:
      - { at: nivice, departure: '6:48', track: 4 }
      - { at: mlynec, arrival: '6:55', departure: '6:56', track: 2 }
      - { at: kozlov, arrival: '7:01', departure: '7:02', track: 2 }
      - { at: lesik, departure: '7:06' }
      - { at: javorna, arrival: '7:10', track: 4 }
  - number: 61001
    category: Pn
    length: 560
    speed: 80
    repeat: { every: 60, times: 7 }
    calls:
      - { at: javorna, departure: '6:31', track: 6 }
      - { at: kozlov, pass: '6:39', track: 1 }
      - { at: mlynec, pass: '6:45', track: 1 }
      - { at: nivice, pass: '6:52', track: 1 }
      - { at: orlice, pass: '6:58', track: 1 }
      - { at: pasecna, arrival: '7:03', track: 5 }
  - number: 61000
    category: Pn
    length: 560
    speed: 80
    repeat: { every: 60, times: 8 }
    calls:
      - { at: pasecna, departure: '6:13', track: 5 }
      - { at: orlice, pass: '6:19', track: 2 }
      - { at: nivice, pass: '6:26', track: 2 }
      - { at: mlynec, pass: '6:33', track: 2 }
      - { at: kozlov, pass: '6:39', track: 2 }
      - { at: javorna, arrival: '6:47', track: 6 }
  - number: 41001
    category: Nex
    length: 480
    speed: 100
    repeat: { every: 60, times: 8 }
    calls:
      - { at: javorna, departure: '6:10', track: 6 }
      - { at: kozlov, pass: '6:17', track: 1 }
      - { at: mlynec, pass: '6:22', track: 1 }
      - { at: nivice, pass: '6:28', track: 1 }
      - { at: orlice, pass: '6:34', track: 1 }
      - { at: pasecna, arrival: '6:39', track: 5 }
  - number: 41000
    category: Nex
    length: 480
    speed: 100
    repeat: { every: 60, times: 7 }
    calls:
      - { at: pasecna, departure: '6:51', track: 5 }
      - { at: orlice, pass: '6:56', track: 2 }
      - { at: nivice, pass: '7:02', track: 2 }
      - { at: mlynec, pass: '7:08', track: 2 }
      - { at: kozlov, pass: '7:13', track: 2 }
      - { at: javorna, arrival: '7:20', track: 6 }
  - number: 15001
    category: Os
    length: 30
    speed: 70
    repeat: { every: 60, times: 8 }
    calls:
      - { at: kozlov, departure: '6:14', track: 5 }
      - { at: rybna, arrival: '6:22', departure: '6:23', track: 1 }
      - { at: strizov, arrival: '6:29', departure: '6:33', track: 1 }
      - { at: trebel, arrival: '6:39', departure: '6:40', track: 1 }
      - { at: ulehle, arrival: '6:46', track: 1 }
  - number: 15000
    category: Os
    length: 30
    speed: 70
    repeat: { every: 60, times: 8 }
    calls:
      - { at: ulehle, departure: '6:18', track: 2 }
      - { at: trebel, arrival: '6:24', departure: '6:25', track: 2 }
      - { at: strizov, arrival: '6:31', departure: '6:33', track: 2 }
      - { at: rybna, arrival: '6:39', departure: '6:40', track: 1 }
      - { at: kozlov, arrival: '6:47', track: 3 }
  - number: 85001
    category: Mn
    length: 200
    speed: 60
    repeat: { every: 120, times: 4 }
    calls:
      - { at: kozlov, departure: '6:49', track: 5 }
      - { at: rybna, pass: '6:58', track: 1 }
      - { at: strizov, arrival: '7:04', departure: '7:06', track: 3 }
      - { at: trebel, arrival: '7:13', track: 3 }
  - number: 85000
    category: Mn
    length: 200
    speed: 60
    repeat: { every: 120, times: 3 }
    calls:
      - { at: trebel, departure: '7:44', track: 3 }
      - { at: strizov, pass: '7:51', track: 1 }
      - { at: rybna, pass: '7:57', track: 1 }
      - { at: kozlov, arrival: '8:06', track: 5 }
  - number: 73001
    category: Lv
    length: 20
    speed: 100
    repeat: { every: 120, times: 4 }
    calls:
      - { at: kozlov, departure: '6:50', track: 6 }
      - { at: mlynec, pass: '6:55', track: 1 }
      - { at: nivice, arrival: '7:01', track: 4 }
