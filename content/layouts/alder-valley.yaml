kind: layout
version: 1
id: alder-valley
title: { cs: Trať Amalín – Dubná, en: The Amalín – Dubná line }

localRules:
  sightMetres: 800

stations:
  - id: amalin
    name: Amalín
    genitive: Amalína
    locative: Amalíně
    dative: Amalínu
    km: 1.000
    dispatcher: Hrubý
    speed: 80
    nodes:
      end: { at: -420 }
      V1: { at: -340, points: 1 }
      S1: { at: -270 }
      S2: { at: -270, row: 1 }
      L1: { at: 270 }
      L2: { at: 270, row: 1 }
      V2: { at: 340, points: 2 }
      S: { at: 550 }
    tracks:
      - { from: end, to: V1, section: V1, speed: 40 }
      - { from: V1, to: S1, section: V1, speed: 40 }
      - { from: V1, to: S2, section: V1, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -20, to: 160 } }
      - { from: S2, to: L2, number: 2, speed: 50, platform: { from: -20, to: 160 } }
      - { from: L1, to: V2, section: V2 }
      - { from: L2, to: V2, section: V2, speed: 50 }
      - { from: V2, to: S, section: V2 }
    signals:
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

  - id: bukovice
    name: Bukovice
    genitive: Bukovic
    locative: Bukovicích
    dative: Bukovicím
    km: 4.300
    dispatcher: Jelínková
    speed: 80
    nodes:
      L: { at: -550 }
      V1: { at: -340, points: 1 }
      S1: { at: -270 }
      S2: { at: -270, row: 1 }
      L1: { at: 270 }
      L2: { at: 270, row: 1 }
      V2: { at: 340, points: 2 }
      S: { at: 550 }
    tracks:
      - { from: L, to: V1, section: V1 }
      - { from: V1, to: S1, section: V1 }
      - { from: V1, to: S2, section: V1, speed: 50 }
      - { from: S1, to: L1, number: 1, platform: { from: -90, to: 90 } }
      - { from: S2, to: L2, number: 2, speed: 50, platform: { from: -90, to: 90 } }
      - { from: L1, to: V2, section: V2 }
      - { from: L2, to: V2, section: V2, speed: 50 }
      - { from: V2, to: S, section: V2 }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

  - id: svetlov
    name: Světlov
    genitive: Světlova
    locative: Světlově
    dative: Světlovu
    km: 12.600
    dispatcher: Kučera
    speed: 80
    gradient: 1
    nodes:
      L: { at: -620 }
      V1: { at: -410, points: 1 }
      V2: { at: -350, points: 2 }
      S3: { at: -280, row: -1 }
      S1: { at: -280 }
      S2: { at: -280, row: 1 }
      L3: { at: 280, row: -1 }
      L1: { at: 280 }
      L2: { at: 280, row: 1 }
      V3: { at: 350, points: 3 }
      V4: { at: 410, points: 4 }
      S: { at: 620 }
    tracks:
      - { from: L, to: V1, section: V1-2 }
      - { from: V1, to: V2, section: V1-2 }
      - { from: V1, to: S3, section: V1-2, speed: 40 }
      - { from: V2, to: S1, section: V1-2 }
      - { from: V2, to: S2, section: V1-2, speed: 50 }
      - { from: S1, to: L1, number: 1, platform: { from: -100, to: 100 } }
      - { from: S2, to: L2, number: 2, speed: 50, platform: { from: -100, to: 100 } }
      - { from: S3, to: L3, number: 3, speed: 40 }
      - { from: L1, to: V3, section: V3-4 }
      - { from: L2, to: V3, section: V3-4, speed: 50 }
      - { from: V3, to: V4, section: V3-4 }
      - { from: L3, to: V4, section: V3-4, speed: 40 }
      - { from: V4, to: S, section: V3-4 }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: dubna
    name: Dubná
    genitive: Dubné
    locative: Dubné
    km: 17.200
    dispatcher: Pokorná
    speed: 70
    nodes:
      L: { at: -550 }
      V1: { at: -340, points: 1 }
      S1: { at: -270 }
      S2: { at: -270, row: 1 }
      L1: { at: 270 }
      L2: { at: 270, row: 1 }
      V2: { at: 340, points: 2 }
      end: { at: 420 }
    tracks:
      - { from: L, to: V1, section: V1 }
      - { from: V1, to: S1, section: V1 }
      - { from: V1, to: S2, section: V1, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -160, to: 20 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -160, to: 20 } }
      - { from: L1, to: V2, section: V2, speed: 40 }
      - { from: L2, to: V2, section: V2, speed: 40 }
      - { from: V2, to: end, section: V2, speed: 40 }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

lines:
  - id: amalin-bukovice
    from: { station: amalin, node: S }
    to: { station: bukovice, node: L }
    block: telephone
    speed: 80
    gradients:
      - { km: 1.550, gradient: 4 }
    crossings:
      - { id: crossing-12, number: 12, km: 2.650, keeper: Šimek }

  - id: bukovice-svetlov
    from: { station: bukovice, node: S }
    to: { station: svetlov, node: L }
    block: telephone
    speed: 80
    gradients:
      - { km: 4.850, gradient: 9 }
      - { km: 8.500, gradient: -3 }
    blockPosts:
      - { id: kamenec, name: Kamenec, genitive: Kamence, locative: Kamenci, km: 8.500, keeper: Vávra }
    halts:
      - { id: olsinka, name: Olšinka, genitive: Olšinky, locative: Olšince, km: 6.600 }

  - id: svetlov-dubna
    from: { station: svetlov, node: S }
    to: { station: dubna, node: L }
    block: telephone
    speed: 70
    gradients:
      - { km: 13.220, gradient: -6 }
