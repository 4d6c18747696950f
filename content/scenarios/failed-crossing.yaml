kind: scenario
version: 1
id: failed-crossing
order: 205
title: { cs: Porouchané závory, en: Barriers that will not close }
summary:
  cs: Závory na přejezdu 12 nejdou uzavřít a po opravě se závorář jednou neozve. Každý vlak přes přejezd potřebuje rozkaz Op.
  en: The barriers at crossing 12 will not close, and after the repair the keeper once fails to answer. Each train over the crossing needs order Op.
layout: alder-valley
start: '6:00'
end: '9:00'
handover: false
suggested: { post: amalin, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: barriers-failed, post: crossing-12, at: '6:00', repair: 12 }
  - { type: post-cut-off, post: crossing-12, at: '6:20', repair: 20 }

trains:
  - number: 4531
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: amalin, departure: '6:05', track: 1 }
      - { at: bukovice, arrival: '6:10', track: 1 }
  - number: 64231
    category: Pn
    length: 300
    speed: 60
    calls:
      - { at: amalin, departure: '6:34', track: 2 }
      - { at: bukovice, arrival: '6:41', track: 2 }
