kind: scenario
version: 1
id: engine-and-rake
order: 330
title: { cs: Posun za námezník a bez čety, en: Past the fouling point and without a crew }
summary:
  cs: Jeden vlak necháte pokračovat jako posun bez zastavení. Potom sami zpravíte strojvedoucího, který bez posunové čety najede na vozy.
  en: You let one train run on as shunting without a stop. Then you yourself brief a driver, who runs up to his wagons without a crew.
layout: linden-branch
start: '18:00'
end: '21:00'
handover: false
suggested: { post: lipova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

standing:
  - { station: lipova, track: 3, vehicles: [Ra1, Ra2] }

shunting:
  - { station: lipova, after: [74610], pastFouling: true, leave: { 5: ['742 106', Ta1] } }
  - { station: lipova, after: [74612], crew: false, leave: { 3: ['742 107'] }, forms: [84614] }

trains:
  - number: 74610
    category: Mn
    length: 40
    speed: 60
    vehicles: [{ id: '742 106', kind: engine, mass: 64 }, Ta1]
    calls:
      - { at: tisova, departure: '18:03', track: 3 }
      - { at: lipova, arrival: '18:11', track: 2 }
  - number: 74612
    category: Lv
    length: 20
    speed: 60
    vehicles: [{ id: '742 107', kind: engine, mass: 64 }]
    calls:
      - { at: tisova, departure: '18:23', track: 3 }
      - { at: lipova, arrival: '18:31', track: 2 }
  - number: 84614
    category: Mn
    length: 60
    speed: 60
    calls:
      - { at: lipova, departure: '18:45', track: 3 }
      - { at: habrov, arrival: '18:52', track: 2 }
