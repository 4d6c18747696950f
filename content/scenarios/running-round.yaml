kind: scenario
version: 1
id: running-round
order: 300
title: { cs: Objíždění soupravy, en: Running round }
summary:
  cs: Vlak v Lipové končí a vrací se. Jako vedoucí posunu zajistíte vozy, objedete je a přivěsíte lokomotivu na druhý konec.
  en: A train ends at Lipová and goes back. As the shunt leader you secure the coaches, run round them and couple the engine to the other end.
layout: linden-branch
start: '6:00'
end: '8:00'
handover: false
suggested: { post: lipova-leader, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

shunting:
  - { station: lipova, after: [14601], forms: [14602] }

trains:
  - number: 14601
    category: Os
    length: 90
    speed: 60
    vehicles:
      [
        { id: '742 101', kind: engine, mass: 64 },
        { id: B1, length: 25, mass: 42 },
        { id: B2, length: 25, mass: 42 },
      ]
    calls:
      - { at: habrov, departure: '6:02', track: 1 }
      - { at: lipova, arrival: '6:08', track: 2 }
  - number: 14602
    category: Os
    length: 90
    speed: 60
    calls:
      - { at: lipova, departure: '6:24', track: 2 }
      - { at: habrov, arrival: '6:30', track: 1 }
