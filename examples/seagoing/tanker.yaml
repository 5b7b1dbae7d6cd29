# A made-up oil tanker. Her ballast tanks are empty, and still count as slack.
format: keelmark-record/1
vessel:
  name: Oil tanker 120
  type: oil_tanker
  keel_laid: 2022-04-11
  length: 120 m
  breadth: 20 m
  depth: 10.5 m
  bilge: round
  keel_area: none
  max_deadweight: 8500 t
geometry:
  hull: ship.csv
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 16, y: 5, z: 15, mirrored: true}
  deck_edge: [{x: 0, y: 7.5, z: 10.5}, {x: 18, y: 10, z: 10.5}, {x: 86, y: 10, z: 10.5}, {x: 102, y: 8.8, z: 10.5}]
  windage_profile:
    [{x: 0, z: 5.5}, {x: 18, z: 0}, {x: 113, z: 0}, {x: 120, z: 10.5},
     {x: 22, z: 10.5}, {x: 22, z: 24}, {x: 6, z: 24}, {x: 6, z: 10.5}, {x: 0, z: 10.5}]
  tanks:
    - {name: fuel port, use: fuel, density: 0.9 t/m3, box: {x: [24, 32], y: [0, 6], z: [1, 5]}}
    - {name: fuel starboard, use: fuel, density: 0.9 t/m3, box: {x: [24, 32], y: [-6, 0], z: [1, 5]}}
    - {name: ballast port, use: ballast, density: 1.025 t/m3, box: {x: [40, 86], y: [0, 8], z: [0, 1.8]}}
    - {name: ballast starboard, use: ballast, density: 1.025 t/m3, box: {x: [40, 86], y: [-8, 0], z: [0, 1.8]}}
    - {name: cargo port, use: cargo, density: 0.85 t/m3, box: {x: [34, 90], y: [0, 8.5], z: [1.8, 10.5]}}
    - {name: cargo starboard, use: cargo, density: 0.85 t/m3, box: {x: [34, 90], y: [-8.5, 0], z: [1.8, 10.5]}}
lightship:
  - {name: lightship, mass: 3200 t, vcg: 7.6 m, lcg: 55 m, tcg: none}
conditions:
  - name: loaded, departure
    prescribed: loaded_departure
    water_density: 1.025 t/m3
    fillings:
      {fuel port: 98 %, fuel starboard: 98 %, ballast port: empty, ballast starboard: empty,
       cargo port: 98 %, cargo starboard: 98 %}
