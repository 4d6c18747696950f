kind: scenario
version: 1
id: stuck-consent
order: 235
title: { cs: Souhlas nejde změnit, en: The consent will not turn }
summary:
  cs: Traťový souhlas zůstal ve směru do Rybné. Vlaky se musí nabízet a ty proti souhlasu se odhlašují telefonem.
  en: The consent is stuck towards Rybná. Trains have to be offered, and those against the consent are cleared by telephone.
layout: river-main
start: '15:00'
end: '18:00'
handover: false
suggested: { post: kozlov, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: consent-failed, line: kozlov-rybna, at: '15:00', repair: 25 }

trains:
  - number: 15022
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: rybna, departure: '15:05', track: 1 }
      - { at: kozlov, arrival: '15:14', track: 3 }
  - number: 15023
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: kozlov, departure: '15:19', track: 3 }
      - { at: rybna, arrival: '15:28', track: 1 }
  - number: 15024
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: rybna, departure: '15:40', track: 1 }
      - { at: kozlov, arrival: '15:49', track: 3 }
