kind: scenario
version: 1
id: pick-up-freight
order: 305
title: { cs: Manipulační vlak, en: A pick-up freight }
summary:
  cs: Manipulační vlak v Lipové odstaví dva vozy a jeden přibere. Jako výpravčí dáte svolení k posunu a každou jízdu dovolíte návěstidlem.
  en: A pick-up freight sets out two wagons at Lipová and collects one. As the dispatcher you give the permission to shunt, and consent to each move by its signal.
layout: linden-branch
start: '8:00'
end: '10:30'
handover: false
suggested: { post: lipova, mode: guided }

objectives:
  - { type: no-findings }
  - { type: all-trains-through }

standing:
  - { station: lipova, track: 5, vehicles: [Es7] }

shunting:
  - { station: lipova, after: [84602], leave: { 5: [Ga1, Ga2], 3: [Es7] }, forms: [84602] }

trains:
  - number: 84602
    category: Mn
    length: 120
    speed: 60
    vehicles: [{ id: '742 102', kind: engine, mass: 64 }, Ga1, Ga2, Za3, Za4]
    calls:
      - { at: tisova, departure: '8:03', track: 3 }
      - { at: lipova, arrival: '8:11', departure: '8:36', track: 3 }
      - { at: habrov, arrival: '8:43', track: 2 }
