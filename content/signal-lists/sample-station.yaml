# The geometry behind one direction of a table of release speeds made under MP1. Where the table says only
# "> 100" or "Nást.", the distance here is made up, as is the speed of the slow routes.
kind: signal-list
version: 1
rules: mp1
infrastructure: new
signals:
  - name: S7
    direction: &direction Amalín (sudý)
    kind: exit
    speedBeyond: 50
    hazards:
      - { type: fouling-point, name: V10, distance: 16, routeSpeed: 50 }
      - { type: fouling-point, name: V8a, distance: 118, routeSpeed: 80 }
  - name: S5
    direction: *direction
    kind: exit
    speedBeyond: 50
    hazards:
      - { type: fouling-point, name: V10, distance: 16, routeSpeed: 50 }
      - { type: fouling-point, name: V8a, distance: 118, routeSpeed: 80 }
  - name: S3
    direction: *direction
    kind: exit
    speedBeyond: 50
    hazards:
      - { type: fouling-point, name: V8a, distance: 28, routeSpeed: 160, protection: flank, track: 1 }
  - name: Sc1
    direction: *direction
    kind: route
    speedBeyond: 160
    lineSpeed: 160
    hazards:
      - { type: fouling-point, name: V5, distance: 15, routeSpeed: 50 }
  - name: Sc2
    direction: *direction
    kind: route
    speedBeyond: 160
    lineSpeed: 160
    hazards:
      - { type: fouling-point, name: V9, distance: 19, routeSpeed: 60 }
  - name: Sc4
    direction: *direction
    kind: route
    speedBeyond: 60
    lineSpeed: 160
    hazards:
      - { type: fouling-point, name: V9, distance: 17, routeSpeed: 160, protection: exclusion, track: 2 }
  - name: Sc5a
    direction: *direction
    kind: route
    speedBeyond: 60
    hazards:
      - { type: facing-points, name: V14, distance: 17 }
      - { type: opposing-signal, name: Lc5, distance: 70 }
  - name: Sc1b
    direction: *direction
    kind: route
    speedBeyond: 160
    lineSpeed: 160
    hazards:
      - { type: fouling-point, name: V24, distance: 68, routeSpeed: 80 }
  - name: Sc2b
    direction: *direction
    kind: route
    speedBeyond: 160
    lineSpeed: 160
    hazards:
      - { type: fouling-point, name: V21, distance: 146, routeSpeed: 70 }
  - { name: Sc1c, direction: *direction, kind: route, speedBeyond: 160, lineSpeed: 160, hazards: [] }
  - { name: Sc2c, direction: *direction, kind: route, speedBeyond: 160, lineSpeed: 160, hazards: [] }
  - name: 1S
    direction: *direction
    kind: entry
    speedBeyond: 160
    lineSpeed: 160
    platformEnd: 40
    hazards:
      - { type: shunting-signal, name: Se13, distance: 50 }
  - name: 2S
    direction: *direction
    kind: entry
    speedBeyond: 160
    lineSpeed: 160
    platformEnd: 40
    hazards:
      - { type: shunting-signal, name: Se12, distance: 53 }
