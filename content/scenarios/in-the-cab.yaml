kind: scenario
version: 1
id: in-the-cab
order: 290
title: { cs: Na stanovišti strojvedoucího, en: In the driver’s cab }
summary:
  cs: Vezměte vlak z Amalína do Světlova. Rozkazy si přečtěte, diktovaný si zapište a rozjíždějte se jen po výpravě.
  en: Take a train from Amalín to Světlov. Read your orders, write down the dictated one, and start only when you are dispatched.
layout: alder-valley
start: '7:00'
end: '9:00'
handover: false
suggested: { post: driver-4511, mode: guided }
drivers: [4511]

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: barriers-failed, post: crossing-12, at: '7:00', repair: 40 }
  - { type: signal-dark, signal: bukovice/L, at: '7:00', repair: 40 }
  - { type: train-fails, train: 4511, on: { train: 4511, departs: olsinka }, minutes: 2 }

trains:
  - number: 4511
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '7:04', track: 1 }
      - { at: bukovice, arrival: '7:10', departure: '7:11', track: 1 }
      - { at: olsinka, departure: '7:14' }
      - { at: svetlov, arrival: '7:20', track: 1 }
