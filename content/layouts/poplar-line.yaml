kind: layout
version: 1
id: poplar-line
title: { cs: Trať Topolany – Jasenov s ETCS, en: The Topolany – Jasenov line with ETCS }

etcs: { rules: mp1 }

stations:
  - id: topolany
    name: Topolany
    genitive: Topolan
    locative: Topolanech
    dative: Topolanům
    km: 3.000
    dispatcher: Beneš
    speed: 120
    nodes:
      end1: { at: -490 }
      end2: { at: -490, row: 1 }
      end3: { at: -490, row: -1 }
      S1: { at: -370 }
      S2: { at: -370, row: 1 }
      S3: { at: -370, row: -1 }
      L1: { at: 370 }
      L2: { at: 370, row: 1 }
      L3: { at: 370, row: -1 }
      V1: { at: 520, points: 1 }
      V2: { at: 580, points: 2 }
      S: { at: 800 }
    tracks:
      - { from: end1, to: S1, speed: 40 }
      - { from: end2, to: S2, speed: 40 }
      - { from: end3, to: S3, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -130, to: 130 } }
      - { from: S2, to: L2, number: 2, speed: 60, platform: { from: -130, to: 130 } }
      - { from: S3, to: L3, number: 3, speed: 60 }
      - { from: L1, to: V1 }
      - { from: L2, to: V1, speed: 60 }
      - { from: V1, to: V2 }
      - { from: L3, to: V2, speed: 60 }
      - { from: V2, to: S }
    signals:
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  # Each exit signal shows another case: ample room, a set-back EoA, an exclusion, or a road that nothing can lift.
  - id: osikov
    name: Osikov
    genitive: Osikova
    locative: Osikově
    km: 10.000
    dispatcher: Kadlecová
    speed: 120
    dative: Osikovu
    crossings: [{ name: P1, at: -400 }]
    nodes:
      L: { at: -760 }
      V1: { at: -540, points: 1 }
      V2: { at: -480, points: 2 }
      S1: { at: -300 }
      S2: { at: -332, row: 1 }
      S3: { at: -370, row: -1 }
      L1: { at: 320 }
      L2: { at: 320, row: 1 }
      L3: { at: 380, row: -1 }
      V3: { at: 425, points: 3 }
      V4: { at: 485, points: 4 }
      S: { at: 760 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: S3, speed: 60 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 60 }
      - { from: S1, to: L1, number: 1, platform: { from: 85, to: 305 } }
      - { from: S2, to: L2, number: 2, speed: 60, platform: { from: 85, to: 305 } }
      - { from: S3, to: L3, number: 3, speed: 60 }
      - { from: L1, to: V3 }
      - { from: L2, to: V3, speed: 60 }
      - { from: V3, to: V4 }
      - { from: L3, to: V4, speed: 60 }
      - { from: V4, to: S }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: jasenov
    name: Jasenov
    genitive: Jasenova
    locative: Jasenově
    dative: Jasenovu
    km: 17.000
    dispatcher: Vlček
    speed: 120
    nodes:
      L: { at: -800 }
      V1: { at: -580, points: 1 }
      V2: { at: -520, points: 2 }
      S1: { at: -370 }
      S2: { at: -370, row: 1 }
      S3: { at: -370, row: -1 }
      L1: { at: 370 }
      L2: { at: 370, row: 1 }
      L3: { at: 370, row: -1 }
      end1: { at: 490 }
      end2: { at: 490, row: 1 }
      end3: { at: 490, row: -1 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: S3, speed: 60 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 60 }
      - { from: S1, to: L1, number: 1, platform: { from: -130, to: 130 } }
      - { from: S2, to: L2, number: 2, speed: 60, platform: { from: -130, to: 130 } }
      - { from: S3, to: L3, number: 3, speed: 60 }
      - { from: L1, to: end1, speed: 40 }
      - { from: L2, to: end2, speed: 40 }
      - { from: L3, to: end3, speed: 40 }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

lines:
  - id: topolany-osikov
    from: { station: topolany, node: S }
    to: { station: osikov, node: L }
    block: automatic-post
    speed: 120
    blockSignals: [6.500]

  - id: osikov-jasenov
    from: { station: osikov, node: S }
    to: { station: jasenov, node: L }
    block: automatic-post
    speed: 120
    blockSignals: [13.500]
