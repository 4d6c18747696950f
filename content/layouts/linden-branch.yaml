kind: layout
version: 1
id: linden-branch
title: { cs: Trať Habrov – Zátiší, en: The Habrov – Zátiší line }

localRules:
  sightMetres: 800

stations:
  - id: habrov
    name: Habrov
    genitive: Habrova
    locative: Habrově
    dative: Habrovu
    km: 1.000
    dispatcher: Sýkora
    speed: 60
    nodes:
      end: { at: -400 }
      V1: { at: -320, points: 1 }
      S1: { at: -250 }
      S2: { at: -250, row: 1 }
      L1: { at: 250 }
      L2: { at: 250, row: 1 }
      V2: { at: 320, points: 2 }
      S: { at: 520 }
    tracks:
      - { from: end, to: V1 }
      - { from: V1, to: S1 }
      - { from: V1, to: S2, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -70, to: 70 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -70, to: 70 } }
      - { from: L1, to: V2 }
      - { from: L2, to: V2, speed: 40 }
      - { from: V2, to: S }
    signals:
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

  - id: lipova
    name: Lipová
    genitive: Lipové
    locative: Lipové
    km: 6.000
    dispatcher: Vlček
    shuntLeader: Kadlec
    speed: 60
    crossings:
      - { name: A, at: 255 }
    nodes:
      L: { at: -620 }
      Se1: { at: -380 }
      V1: { at: -360, points: 1 }
      V2: { at: -300, points: 2 }
      V3: { at: -280, row: -1, points: 3 }
      Se2: { at: -210, row: -2, derailer: Vk1 }
      end5: { at: 40, row: -2 }
      S3: { at: -210, row: -1 }
      S1: { at: -210 }
      S2: { at: -210, row: 1 }
      L3: { at: 210, row: -1 }
      L1: { at: 210 }
      L2: { at: 210, row: 1 }
      V4: { at: 290, points: 4 }
      V5: { at: 340, points: 5 }
      Se3: { at: 360 }
      S: { at: 600 }
    tracks:
      - { from: L, to: Se1, section: LK }
      - { from: Se1, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: V3, speed: 40 }
      - { from: V3, to: S3, speed: 40 }
      - { from: V3, to: Se2, speed: 40 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 40 }
      - { from: Se2, to: end5, siding: 5, speed: 30 }
      - { from: S3, to: L3, number: 3, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -70, to: 70 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -70, to: 70 } }
      - { from: L3, to: V5, speed: 40 }
      - { from: L1, to: V4 }
      - { from: L2, to: V4, speed: 40 }
      - { from: V4, to: V5 }
      - { from: V5, to: Se3 }
      - { from: Se3, to: S, section: SK }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: Se1, kind: shunt, node: Se1, facing: up }
      - { name: Se2, kind: shunt, node: Se2, facing: down }
      - { name: Se3, kind: shunt, node: Se3, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: tisova
    name: Tisová
    genitive: Tisové
    locative: Tisové
    km: 11.500
    dispatcher: Bureš
    shuntLeader: Marešová
    speed: 50
    boxes:
      low: { id: tisova-1, number: 1, keeper: Holub }
      high: { id: tisova-2, number: 2, keeper: Vrbová }
    nodes:
      L: { at: -560 }
      V1: { at: -340, points: 1 }
      V2: { at: -280, points: 2 }
      S3: { at: -210, row: -1 }
      S1: { at: -210 }
      S2: { at: -210, row: 1 }
      end5: { at: -40, row: -2 }
      Vk1: { at: 210, row: -2, derailer: Vk1 }
      L3: { at: 210, row: -1 }
      L1: { at: 210 }
      L2: { at: 210, row: 1 }
      V3: { at: 280, row: -1, points: 3 }
      V4: { at: 300, points: 4 }
      V5: { at: 360, points: 5 }
      S: { at: 560 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: S3, speed: 40 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 40 }
      - { from: end5, to: Vk1, siding: 5, speed: 30, gradient: -4 }
      - { from: S3, to: L3, number: 3, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -60, to: 60 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -60, to: 60 } }
      - { from: L3, to: V3, speed: 40 }
      - { from: Vk1, to: V3, speed: 30 }
      - { from: V3, to: V5, speed: 40 }
      - { from: L1, to: V4 }
      - { from: L2, to: V4, speed: 40 }
      - { from: V4, to: V5 }
      - { from: V5, to: S }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: zatisi
    name: Zátiší
    genitive: Zátiší
    locative: Zátiší
    dative: Zátiší
    km: 16.000
    dispatcher: Ježková
    speed: 60
    nodes:
      L: { at: -520 }
      V1: { at: -320, points: 1 }
      S1: { at: -250 }
      S2: { at: -250, row: 1 }
      L1: { at: 250 }
      L2: { at: 250, row: 1 }
      V2: { at: 320, points: 2 }
      end: { at: 400 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: S1 }
      - { from: V1, to: S2, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -70, to: 70 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -70, to: 70 } }
      - { from: L1, to: V2 }
      - { from: L2, to: V2, speed: 40 }
      - { from: V2, to: end }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

lines:
  - id: habrov-lipova
    from: { station: habrov, node: S }
    to: { station: lipova, node: L }
    block: telephone
    speed: 60

  - id: lipova-tisova
    from: { station: lipova, node: S }
    to: { station: tisova, node: L }
    block: telephone
    speed: 60
    gradients:
      - { km: 6.600, gradient: 2 }
    crossings:
      - { id: crossing-7, number: 7, km: 7.600, keeper: Straka }

  - id: tisova-zatisi
    from: { station: tisova, node: S }
    to: { station: zatisi, node: L }
    block: telephone
    speed: 60
