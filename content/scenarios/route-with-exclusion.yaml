kind: scenario
version: 1
id: route-with-exclusion
order: 405
title: { cs: Cesta s výlukou, en: A route with an exclusion }
summary:
  cs: Návěstidla L2 a L3 stojí blízko hlavní koleje. Uvolňovací rychlost dá jen cesta s výlukou (VCP), a ta nepustí rychlík, dokud vlak nezastaví.
  en: Signals L2 and L3 stand close to the main track. Only a route with an exclusion (VCP) gives a release speed there, and it keeps the express out until the train has stopped.
layout: poplar-line
start: '10:00'
end: '11:40'
handover: false
suggested: { post: osikov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

trains:
  - number: 5605
    category: Os
    length: 200
    speed: 120
    etcs: { brakePercentage: 120 }
    calls:
      - { at: topolany, departure: '10:03', track: 2 }
      - { at: osikov, arrival: '10:08', departure: '10:11', track: 2 }
      - { at: jasenov, arrival: '10:16', track: 2 }
  - number: 860
    category: R
    length: 180
    speed: 120
    etcs: { brakePercentage: 135 }
    calls:
      - { at: jasenov, departure: '10:05', track: 1 }
      - { at: osikov, pass: '10:09', track: 1 }
      - { at: topolany, arrival: '10:14', track: 1 }
  - number: 66201
    category: Pn
    length: 680
    speed: 80
    etcs: { brakePercentage: 65, position: G }
    calls:
      - { at: topolany, departure: '10:17', track: 3 }
      - { at: osikov, arrival: '10:25', departure: '10:29', track: 3 }
      - { at: jasenov, arrival: '10:37', track: 3 }
  - number: 862
    category: R
    length: 180
    speed: 120
    etcs: { brakePercentage: 135 }
    calls:
      - { at: jasenov, departure: '10:23', track: 1 }
      - { at: osikov, pass: '10:27', track: 1 }
      - { at: topolany, arrival: '10:32', track: 1 }
