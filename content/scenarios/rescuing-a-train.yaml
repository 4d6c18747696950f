kind: scenario
version: 1
id: rescuing-a-train
order: 325
title: { cs: Pomoc uvázlému vlaku, en: Rescuing a train }
summary:
  cs: Vlak uvázl na trati k Lipové. Jen v takovém případě smí PMD vyjet proti přijatému vlaku, a vy pro něj pošlete pomocnou lokomotivu.
  en: A train has failed on its way to Lipová. Only in such a case may a PMD set out against an accepted train, and you send an engine to fetch it.
layout: linden-branch
start: '16:00'
end: '19:30'
handover: false
suggested: { post: lipova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

script:
  - { type: train-fails, train: 14609, on: { train: 14609, departs: habrov }, minutes: 120 }

standing:
  - { station: lipova, track: 3, vehicles: [{ id: '742 105', kind: engine, mass: 64 }] }

shunting:
  - station: lipova
    engine: '742 105'
    pmd: { towards: habrov, fetch: 14609, track: 1, minutes: 25 }

trains:
  - number: 14609
    category: Os
    length: 50
    speed: 60
    calls:
      - { at: habrov, departure: '16:02', track: 1 }
      - { at: lipova, arrival: '16:08', track: 1 }
