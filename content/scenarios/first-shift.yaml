kind: scenario
version: 1
id: first-shift
order: 10
title: { cs: První směna, en: First shift }
summary:
  cs: Vypravte z Amalína svůj první vlak a přijměte protivlak. Průvodce vám ukáže každý krok.
  en: Send your first train out of Amalín and bring another one in. The coach shows you every step.
layout: alder-valley
start: '7:28'
end: '8:15'
handover: false
suggested: { post: amalin, mode: guided }

trains:
  - number: 4501
    category: Os
    length: 50
    speed: 80
    ready: '7:28'
    calls:
      - { at: amalin, departure: '7:29', track: 1 }
      - { at: bukovice, arrival: '7:32', track: 1 }
  - number: 4502
    category: Os
    length: 50
    speed: 80
    calls:
      - { at: bukovice, departure: '7:35', track: 2 }
      - { at: amalin, arrival: '7:38', track: 1 }
