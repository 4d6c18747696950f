kind: layout
version: 1
id: river-main
title:
  { cs: Trať Javorná – Pasečná s odbočkou do Úlehle, en: The Javorná – Pasečná line with the Úlehle branch }

localRules:
  readinessCall: true

stations:
  - id: javorna
    name: Javorná
    genitive: Javorné
    locative: Javorné
    km: 2.000
    dispatcher: Malina
    speed: 100
    nodes:
      end6: { at: -390, row: -2 }
      end4: { at: -390, row: -1 }
      end2: { at: -390 }
      end1: { at: -390, row: 1 }
      end3: { at: -390, row: 2 }
      S6: { at: -330, row: -2 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      S5: { at: -180, row: 3 }
      L6: { at: 330, row: -2 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      L5: { at: 330, row: 3 }
      V1: { at: 470, row: 2, points: 1 }
      V2: { at: 530, row: -1, points: 2 }
      V4: { at: 600, points: 4 }
      V3: { at: 600, row: 1, points: 3 }
      V5: { at: 660, row: 1, points: 5 }
      V6: { at: 730, points: 6 }
      V7: { at: 760, points: 7 }
      V8: { at: 830, row: 1, points: 8 }
      2S: { at: 970 }
      1S: { at: 970, row: 1 }
    tracks:
      - { from: end6, to: S6, speed: 40 }
      - { from: end4, to: S4, speed: 40 }
      - { from: end2, to: S2, speed: 40 }
      - { from: end1, to: S1, speed: 40 }
      - { from: end3, to: S3, speed: 40 }
      - { from: S6, to: L6, number: 6, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S5, to: L5, number: 5, speed: 50, platform: { from: -120, to: 120 } }
      - { from: L6, to: V2, speed: 50 }
      - { from: L4, to: V2, speed: 50 }
      - { from: L2, to: V4 }
      - { from: L1, to: V3 }
      - { from: L3, to: V1, speed: 50 }
      - { from: L5, to: V1, speed: 50 }
      - { from: V1, to: V3, speed: 50 }
      - { from: V2, to: V4, speed: 50 }
      - { from: V4, to: V6 }
      - { from: V3, to: V5 }
      - { from: V5, to: V6, speed: 60 }
      - { from: V5, to: V8 }
      - { from: V6, to: V7 }
      - { from: V7, to: V8, speed: 60 }
      - { from: V7, to: 2S }
      - { from: V8, to: 1S }
    signals:
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: S6, kind: exit, node: S6, facing: down }
      - { name: 1S, kind: entry, node: 1S, facing: down }
      - { name: 2S, kind: entry, node: 2S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }
      - { name: L5, kind: exit, node: L5, facing: up }
      - { name: L6, kind: exit, node: L6, facing: up }

  - id: kozlov
    name: Kozlov
    genitive: Kozlova
    locative: Kozlově
    dative: Kozlovu
    km: 10.400
    dispatcher: Urbanová
    speed: 120
    nodes:
      2L: { at: -970 }
      1L: { at: -970, row: 1 }
      Se2: { at: -900 }
      Se1: { at: -900, row: 1 }
      V1: { at: -830, row: 1, points: 1 }
      V2: { at: -760, points: 2 }
      V3: { at: -730, points: 3 }
      V4: { at: -660, row: 1, points: 4 }
      V6: { at: -600, points: 6 }
      V5: { at: -600, row: 1, points: 5 }
      V7: { at: -530, row: -1, points: 7 }
      V8: { at: -470, row: 2, points: 8 }
      V9: { at: -450, row: -2, points: 9 }
      Se3: { at: -380, row: -3, derailer: Vk1 }
      S6: { at: -330, row: -2 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      S5: { at: -330, row: 3 }
      end8: { at: -80, row: -3 }
      L6: { at: 330, row: -2 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      L5: { at: 330, row: 3 }
      V10: { at: 470, row: 2, points: 10 }
      V11: { at: 530, row: -1, points: 11 }
      V12: { at: 540, row: 2, points: 12 }
      V14: { at: 600, points: 14 }
      V13: { at: 600, row: 1, points: 13 }
      V15: { at: 660, row: 1, points: 15 }
      V16: { at: 730, points: 16 }
      V17: { at: 760, points: 17 }
      V18: { at: 830, row: 1, points: 18 }
      Se5: { at: 900 }
      Se4: { at: 900, row: 1 }
      2S: { at: 970 }
      1S: { at: 970, row: 1 }
      RS: { at: 970, row: 3 }
    tracks:
      - { from: 2L, to: Se2, section: 2LK }
      - { from: 1L, to: Se1, section: 1LK }
      - { from: Se2, to: V2 }
      - { from: Se1, to: V1 }
      - { from: V1, to: V2, speed: 60 }
      - { from: V1, to: V4 }
      - { from: V2, to: V3 }
      - { from: V3, to: V4, speed: 60 }
      - { from: V3, to: V6 }
      - { from: V4, to: V5 }
      - { from: V6, to: V7, speed: 50 }
      - { from: V6, to: S2 }
      - { from: V5, to: V8, speed: 50 }
      - { from: V5, to: S1 }
      - { from: V7, to: V9, speed: 50 }
      - { from: V7, to: S4, speed: 50 }
      - { from: V8, to: S3, speed: 50 }
      - { from: V8, to: S5, speed: 50 }
      - { from: V9, to: Se3, speed: 40 }
      - { from: V9, to: S6, speed: 50 }
      - { from: Se3, to: end8, siding: 8, speed: 40 }
      - { from: S6, to: L6, number: 6, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50 }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S5, to: L5, number: 5, speed: 50, platform: { from: -120, to: 120 } }
      - { from: L6, to: V11, speed: 50 }
      - { from: L4, to: V11, speed: 50 }
      - { from: L2, to: V14 }
      - { from: L1, to: V13 }
      - { from: L3, to: V10, speed: 50 }
      - { from: L5, to: V10, speed: 50 }
      - { from: V10, to: V12, speed: 50 }
      - { from: V11, to: V14, speed: 50 }
      - { from: V12, to: V13, speed: 50 }
      - { from: V12, to: RS, speed: 50 }
      - { from: V14, to: V16 }
      - { from: V13, to: V15 }
      - { from: V15, to: V16, speed: 60 }
      - { from: V15, to: V18 }
      - { from: V16, to: V17 }
      - { from: V17, to: V18, speed: 60 }
      - { from: V17, to: Se5 }
      - { from: V18, to: Se4 }
      - { from: Se5, to: 2S, section: 2SK }
      - { from: Se4, to: 1S, section: 1SK }
    signals:
      - { name: 1L, kind: entry, node: 1L, facing: up }
      - { name: Se1, kind: shunt, node: Se1, facing: up }
      - { name: 2L, kind: entry, node: 2L, facing: up }
      - { name: Se2, kind: shunt, node: Se2, facing: up }
      - { name: Se3, kind: shunt, node: Se3, facing: down }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: S5, kind: exit, node: S5, facing: down }
      - { name: S6, kind: exit, node: S6, facing: down }
      - { name: Se4, kind: shunt, node: Se4, facing: down }
      - { name: 1S, kind: entry, node: 1S, facing: down }
      - { name: 2S, kind: entry, node: 2S, facing: down }
      - { name: Se5, kind: shunt, node: Se5, facing: down }
      - { name: RS, kind: entry, node: RS, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }
      - { name: L5, kind: exit, node: L5, facing: up }
      - { name: L6, kind: exit, node: L6, facing: up }

  - id: mlynec
    name: Mlýnec
    genitive: Mlýnce
    locative: Mlýnci
    km: 18.000
    dispatcher: Sýkora
    speed: 120
    levelAccess: bottom
    nodes:
      2L: { at: -970 }
      1L: { at: -970, row: 1 }
      V1: { at: -830, row: 1, points: 1 }
      V2: { at: -760, points: 2 }
      V3: { at: -730, points: 3 }
      V4: { at: -660, row: 1, points: 4 }
      V6: { at: -600, points: 6 }
      V5: { at: -600, row: 1, points: 5 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      V8: { at: 600, points: 8 }
      V7: { at: 600, row: 1, points: 7 }
      V9: { at: 660, row: 1, points: 9 }
      V10: { at: 730, points: 10 }
      V11: { at: 760, points: 11 }
      V12: { at: 830, row: 1, points: 12 }
      2S: { at: 970 }
      1S: { at: 970, row: 1 }
    tracks:
      - { from: 2L, to: V2 }
      - { from: 1L, to: V1 }
      - { from: V1, to: V2, speed: 60 }
      - { from: V1, to: V4 }
      - { from: V2, to: V3 }
      - { from: V3, to: V4, speed: 60 }
      - { from: V3, to: V6 }
      - { from: V4, to: V5 }
      - { from: V6, to: S4, speed: 50 }
      - { from: V6, to: S2 }
      - { from: V5, to: S1 }
      - { from: V5, to: S3, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50 }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50, platform: { from: -120, to: 120 } }
      - { from: L4, to: V8, speed: 50 }
      - { from: L2, to: V8 }
      - { from: L1, to: V7 }
      - { from: L3, to: V7, speed: 50 }
      - { from: V8, to: V10 }
      - { from: V7, to: V9 }
      - { from: V9, to: V10, speed: 60 }
      - { from: V9, to: V12 }
      - { from: V10, to: V11 }
      - { from: V11, to: V12, speed: 60 }
      - { from: V11, to: 2S }
      - { from: V12, to: 1S }
    signals:
      - { name: 1L, kind: entry, node: 1L, facing: up }
      - { name: 2L, kind: entry, node: 2L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: 1S, kind: entry, node: 1S, facing: down }
      - { name: 2S, kind: entry, node: 2S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }

  - id: nivice
    name: Nivice
    genitive: Nivic
    locative: Nivicích
    dative: Nivicím
    km: 26.400
    dispatcher: Holubová
    speed: 100
    signalDispatch: true
    nodes:
      2L: { at: -970 }
      1L: { at: -970, row: 1 }
      V1: { at: -830, row: 1, points: 1 }
      V2: { at: -760, points: 2 }
      V3: { at: -730, points: 3 }
      V4: { at: -660, row: 1, points: 4 }
      V6: { at: -600, points: 6 }
      V5: { at: -600, row: 1, points: 5 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      V8: { at: 600, points: 8 }
      V7: { at: 600, row: 1, points: 7 }
      V9: { at: 660, row: 1, points: 9 }
      V10: { at: 730, points: 10 }
      V11: { at: 760, points: 11 }
      V12: { at: 830, row: 1, points: 12 }
      2S: { at: 970 }
      1S: { at: 970, row: 1 }
    tracks:
      - { from: 2L, to: V2 }
      - { from: 1L, to: V1 }
      - { from: V1, to: V2, speed: 60 }
      - { from: V1, to: V4 }
      - { from: V2, to: V3 }
      - { from: V3, to: V4, speed: 60 }
      - { from: V3, to: V6 }
      - { from: V4, to: V5 }
      - { from: V6, to: S4, speed: 50 }
      - { from: V6, to: S2 }
      - { from: V5, to: S1 }
      - { from: V5, to: S3, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50, platform: { from: -120, to: 120 } }
      - { from: L4, to: V8, speed: 50 }
      - { from: L2, to: V8 }
      - { from: L1, to: V7 }
      - { from: L3, to: V7, speed: 50 }
      - { from: V8, to: V10 }
      - { from: V7, to: V9 }
      - { from: V9, to: V10, speed: 60 }
      - { from: V9, to: V12 }
      - { from: V10, to: V11 }
      - { from: V11, to: V12, speed: 60 }
      - { from: V11, to: 2S }
      - { from: V12, to: 1S }
    signals:
      - { name: 1L, kind: entry, node: 1L, facing: up }
      - { name: 2L, kind: entry, node: 2L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: 2S, kind: entry, node: 2S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }

  - id: orlice
    name: Orlice
    genitive: Orlic
    locative: Orlicích
    dative: Orlicím
    km: 34.600
    dispatcher: Brabec
    speed: 100
    nodes:
      2L: { at: -710 }
      1L: { at: -710, row: 1 }
      V2: { at: -600, points: 2 }
      V1: { at: -600, row: 1, points: 1 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      V4: { at: 600, points: 4 }
      V3: { at: 600, row: 1, points: 3 }
      2S: { at: 710 }
      1S: { at: 710, row: 1 }
    tracks:
      - { from: 2L, to: V2 }
      - { from: 1L, to: V1 }
      - { from: V2, to: S4, speed: 50 }
      - { from: V2, to: S2 }
      - { from: V1, to: S1 }
      - { from: V1, to: S3, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50 }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50 }
      - { from: L4, to: V4, speed: 50 }
      - { from: L2, to: V4 }
      - { from: L1, to: V3 }
      - { from: L3, to: V3, speed: 50 }
      - { from: V4, to: 2S }
      - { from: V3, to: 1S }
    signals:
      - { name: 1L, kind: entry, node: 1L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: 2S, kind: entry, node: 2S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }

  - id: pasecna
    name: Pasečná
    genitive: Pasečné
    locative: Pasečné
    km: 39.400
    dispatcher: Kadlecová
    speed: 80
    nodes:
      2L: { at: -970 }
      1L: { at: -970, row: 1 }
      V1: { at: -830, row: 1, points: 1 }
      V2: { at: -760, points: 2 }
      V3: { at: -730, points: 3 }
      V4: { at: -660, row: 1, points: 4 }
      V6: { at: -600, points: 6 }
      V5: { at: -600, row: 1, points: 5 }
      V7: { at: -470, row: 2, points: 7 }
      S4: { at: -330, row: -1 }
      S2: { at: -330 }
      S1: { at: -330, row: 1 }
      S3: { at: -330, row: 2 }
      S5: { at: -330, row: 3 }
      L4: { at: 330, row: -1 }
      L2: { at: 330 }
      L1: { at: 330, row: 1 }
      L3: { at: 330, row: 2 }
      L5: { at: 330, row: 3 }
      end4: { at: 390, row: -1 }
      end2: { at: 390 }
      end1: { at: 390, row: 1 }
      end3: { at: 390, row: 2 }
      end5: { at: 390, row: 3 }
    tracks:
      - { from: 2L, to: V2 }
      - { from: 1L, to: V1 }
      - { from: V1, to: V2, speed: 60 }
      - { from: V1, to: V4 }
      - { from: V2, to: V3 }
      - { from: V3, to: V4, speed: 60 }
      - { from: V3, to: V6 }
      - { from: V4, to: V5 }
      - { from: V6, to: S4, speed: 50 }
      - { from: V6, to: S2 }
      - { from: V5, to: V7, speed: 50 }
      - { from: V5, to: S1 }
      - { from: V7, to: S3, speed: 50 }
      - { from: V7, to: S5, speed: 50 }
      - { from: S4, to: L4, number: 4, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S2, to: L2, number: 2, platform: { from: -120, to: 120 } }
      - { from: S1, to: L1, number: 1, platform: { from: -120, to: 120 } }
      - { from: S3, to: L3, number: 3, speed: 50, platform: { from: -120, to: 120 } }
      - { from: S5, to: L5, number: 5, speed: 50 }
      - { from: L4, to: end4, speed: 40 }
      - { from: L2, to: end2, speed: 40 }
      - { from: L1, to: end1, speed: 40 }
      - { from: L3, to: end3, speed: 40 }
      - { from: L5, to: end5, speed: 40 }
    signals:
      - { name: 1L, kind: entry, node: 1L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S4, kind: exit, node: S4, facing: down }
      - { name: S5, kind: exit, node: S5, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }
      - { name: L4, kind: exit, node: L4, facing: up }
      - { name: L5, kind: exit, node: L5, facing: up }

  - id: rybna
    name: Rybná
    genitive: Rybné
    locative: Rybné
    km: 17.600
    dispatcher: Tichý
    row: 9
    speed: 60
    levelAccess: top
    simultaneousEntries: false
    nodes:
      L: { at: -560 }
      V1: { at: -300, points: 1 }
      S1: { at: -230 }
      S2: { at: -230, row: 1 }
      L1: { at: 230 }
      L2: { at: 230, row: 1 }
      V2: { at: 300, points: 2 }
      S: { at: 560 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: S1 }
      - { from: V1, to: S2, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -60, to: 60 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -60, to: 60 } }
      - { from: L1, to: V2 }
      - { from: L2, to: V2, speed: 40 }
      - { from: V2, to: S }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }

  - id: strizov
    name: Střížov
    genitive: Střížova
    locative: Střížově
    dative: Střížovu
    km: 22.200
    dispatcher: Liška
    row: 9
    speed: 50
    boxes:
      low: { id: strizov-1, number: 1, keeper: Krejčí }
      high: { id: strizov-2, number: 2, keeper: Zemanová }
    nodes:
      L: { at: -560 }
      V1: { at: -360, points: 1 }
      V2: { at: -300, points: 2 }
      S3: { at: -230, row: -1 }
      S1: { at: -230 }
      S2: { at: -230, row: 1 }
      L3: { at: 230, row: -1 }
      L1: { at: 230 }
      L2: { at: 230, row: 1 }
      V3: { at: 300, points: 3 }
      V4: { at: 360, points: 4 }
      S: { at: 560 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: S3, speed: 40 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 40 }
      - { from: S3, to: L3, number: 3, speed: 40, platform: { from: -60, to: 60 } }
      - { from: S1, to: L1, number: 1, platform: { from: -60, to: 60 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -60, to: 60 } }
      - { from: L3, to: V4, speed: 40 }
      - { from: L1, to: V3 }
      - { from: L2, to: V3, speed: 40 }
      - { from: V3, to: V4 }
      - { from: V4, to: S }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: trebel
    name: Třebel
    genitive: Třeble
    locative: Třebli
    km: 26.400
    dispatcher: Matoušek
    row: 9
    speed: 60
    nodes:
      L: { at: -560 }
      V1: { at: -360, points: 1 }
      V2: { at: -300, points: 2 }
      S3: { at: -230, row: -1 }
      S1: { at: -230 }
      S2: { at: -230, row: 1 }
      L3: { at: 230, row: -1 }
      L1: { at: 230 }
      L2: { at: 230, row: 1 }
      V3: { at: 300, points: 3 }
      V4: { at: 360, points: 4 }
      S: { at: 560 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: V2 }
      - { from: V1, to: S3, speed: 40 }
      - { from: V2, to: S1 }
      - { from: V2, to: S2, speed: 40 }
      - { from: S3, to: L3, number: 3, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -60, to: 60 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -60, to: 60 } }
      - { from: L3, to: V4, speed: 40 }
      - { from: L1, to: V3 }
      - { from: L2, to: V3, speed: 40 }
      - { from: V3, to: V4 }
      - { from: V4, to: S }
    signals:
      - { name: L, kind: entry, node: L, facing: up }
      - { name: S1, kind: exit, node: S1, facing: down }
      - { name: S2, kind: exit, node: S2, facing: down }
      - { name: S3, kind: exit, node: S3, facing: down }
      - { name: S, kind: entry, node: S, facing: down }
      - { name: L1, kind: exit, node: L1, facing: up }
      - { name: L2, kind: exit, node: L2, facing: up }
      - { name: L3, kind: exit, node: L3, facing: up }

  - id: ulehle
    name: Úlehle
    genitive: Úlehle
    locative: Úlehli
    km: 30.200
    workedFrom: trebel
    row: 9
    speed: 50
    nodes:
      L: { at: -560 }
      V1: { at: -300, points: 1 }
      S1: { at: -230 }
      S2: { at: -230, row: 1 }
      L1: { at: 230 }
      L2: { at: 230, row: 1 }
      V2: { at: 300, points: 2 }
      end: { at: 440 }
    tracks:
      - { from: L, to: V1 }
      - { from: V1, to: S1 }
      - { from: V1, to: S2, speed: 40 }
      - { from: S1, to: L1, number: 1, platform: { from: -60, to: 60 } }
      - { from: S2, to: L2, number: 2, speed: 40, platform: { from: -60, to: 60 } }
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
  - id: javorna-kozlov
    block: automatic
    twoWay: true
    speed: 120
    headway: 3
    tracks:
      - { number: 1, direction: up, from: { station: javorna, node: 1S }, to: { station: kozlov, node: 1L } }
      - {
          number: 2,
          direction: down,
          from: { station: javorna, node: 2S },
          to: { station: kozlov, node: 2L },
        }
    blockSignals: [4.200, 5.500, 6.850, 8.150]
    gradients:
      - { km: 2.970, gradient: 3 }
    halts:
      - { id: lesik, name: Lesík, genitive: Lesíka, locative: Lesíku, km: 6.200, length: 160 }

  - id: kozlov-mlynec
    block: automatic
    speed: 120
    headway: 3
    tracks:
      - { number: 1, direction: up, from: { station: kozlov, node: 1S }, to: { station: mlynec, node: 1L } }
      - { number: 2, direction: down, from: { station: kozlov, node: 2S }, to: { station: mlynec, node: 2L } }
    blockSignals: [12.750, 14.200, 15.650]
    gradients:
      - { km: 11.370, gradient: 5 }

  - id: mlynec-nivice
    block: automatic-post
    twoWay: true
    speed: 100
    headway: 3
    tracks:
      - { number: 1, direction: up, from: { station: mlynec, node: 1S }, to: { station: nivice, node: 1L } }
      - { number: 2, direction: down, from: { station: mlynec, node: 2S }, to: { station: nivice, node: 2L } }
    blockSignals: [22.200]
    gradients:
      - { km: 18.970, gradient: -2 }

  - id: nivice-orlice
    block: semi-automatic
    speed: 100
    headway: 3
    tracks:
      - { number: 1, direction: up, from: { station: nivice, node: 1S }, to: { station: orlice, node: 1L } }
      - { number: 2, direction: down, from: { station: nivice, node: 2S }, to: { station: orlice, node: 2L } }
    blockPosts:
      - { id: vrbka, name: Vrbka, genitive: Vrbky, locative: Vrbce, km: 30.600, keeper: Lužný }
    crossings:
      - { id: crossing-31, number: 31, km: 32.400, keeper: Bílková }

  - id: orlice-pasecna
    block: telephone
    speed: 80
    tracks:
      - { number: 1, direction: up, from: { station: orlice, node: 1S }, to: { station: pasecna, node: 1L } }
      - {
          number: 2,
          direction: down,
          from: { station: orlice, node: 2S },
          to: { station: pasecna, node: 2L },
        }
    gradients:
      - { km: 35.310, gradient: 6 }

  - id: kozlov-rybna
    block: semi-automatic
    speed: 70
    headway: 3
    from: { station: kozlov, node: RS }
    to: { station: rybna, node: L }
    gradients:
      - { km: 11.370, gradient: 10 }
    blockPosts:
      - { id: hajenka, name: Hájenka, genitive: Hájenky, locative: Hájence, km: 14.200, keeper: Strnad }

  - id: rybna-strizov
    block: telephone
    speed: 60
    from: { station: rybna, node: S }
    to: { station: strizov, node: L }
    gradients:
      - { km: 18.160, gradient: 8 }

  - id: strizov-trebel
    block: telephone
    speed: 60
    from: { station: strizov, node: S }
    to: { station: trebel, node: L }

  - id: trebel-ulehle
    block: none
    speed: 50
    from: { station: trebel, node: S }
    to: { station: ulehle, node: L }
    gradients:
      - { km: 26.960, gradient: 12 }
