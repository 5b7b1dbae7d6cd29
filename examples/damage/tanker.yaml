# A made-up oil tanker with a freeboard of type A. Each space of her double hull is a U of three boxes.
format: keelmark-record/1
vessel:
  name: Oil tanker 160
  type: oil_tanker
  keel_laid: 2022-04-11
  length: 160 m
  breadth: 26 m
  depth: 15 m
  bilge: round
  keel_area: none
  max_deadweight: 26500 t
geometry:
  hull: tanker-hull.csv
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 20, y: 6, z: 22, mirrored: true}
    - {name: hatch, x: 150, y: 0, z: 18, closure: weathertight, into: fore peak}
  windage_profile:
    [{x: 0, z: 7}, {x: 28, z: 0}, {x: 160, z: 0}, {x: 160, z: 15}, {x: 28, z: 15}, {x: 28, z: 30}, {x: 8, z: 30},
     {x: 8, z: 15}, {x: 0, z: 15}]
  tanks:
    - {name: cargo 1, use: cargo, density: 0.85 t/m3, box: {x: [30, 53], y: [-10.5, 10.5], z: [2, 15]}}
    - {name: cargo 2, use: cargo, density: 0.85 t/m3, box: {x: [53, 76], y: [-10.5, 10.5], z: [2, 15]}}
    - {name: cargo 3, use: cargo, density: 0.85 t/m3, box: {x: [76, 99], y: [-10.5, 10.5], z: [2, 15]}}
    - {name: cargo 4, use: cargo, density: 0.85 t/m3, box: {x: [99, 122], y: [-10.5, 10.5], z: [2, 15]}}
    - {name: cargo 5, use: cargo, density: 0.85 t/m3, box: {x: [122, 145], y: [-10.5, 10.5], z: [2, 15]}}
  compartments: tanker-rooms.csv
declarations: {freeboard_type: A, summer_draught: 9.33 m}
conditions:
  - name: loaded
    prescribed: summer_load_line
    water_density: 1.025 t/m3
    weights: [{name: lightship, mass: 7500 t, vcg: 8.6 m, lcg: 69 m, tcg: none}]
    fillings: {cargo 1: 98 %, cargo 2: 98 %, cargo 3: 98 %, cargo 4: 98 %, cargo 5: 98 %}
