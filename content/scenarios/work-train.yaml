kind: scenario
version: 1
id: work-train
order: 335
title: { cs: Pracovní vlak, en: A work train }
summary:
  cs: Na vyloučenou kolej jede pracovní vlak. Nesjednává se ani nezapisuje, ale bez vašeho svolení nesmí tam ani zpět.
  en: A work train goes onto the closed track. It is neither agreed nor entered in the register, but it may not go or come back without your word.
layout: linden-branch
start: '9:00'
end: '12:00'
handover: false
suggested: { post: lipova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: closure, line: lipova-tisova, at: '9:01', minutes: 10 }

standing:
  - { station: lipova, track: 3, vehicles: [Sa1, { id: '742 108', kind: engine, mass: 64 }] }

shunting:
  - station: lipova
    engine: '742 108'
    pmd: { towards: tisova, km: 7.2, track: 3, minutes: 20, closedTrack: true }

trains:
  - number: 14611
    category: Os
    length: 50
    speed: 60
    calls:
      - { at: lipova, departure: '9:26', track: 1 }
      - { at: tisova, arrival: '9:33', track: 1 }
