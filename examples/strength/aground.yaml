# The made-up cargo ship, aground amidships on the ebb. The survey takes her weights from the loading condition.
format: keelmark-record/1
vessel:
  name: Cargo ship 120
  type: cargo
  keel_laid: 2022-04-11
  length: 120 m
  breadth: 20 m
  depth: 10.5 m
  bilge: round
  keel_area: none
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
    - {name: fuel, use: fuel, density: 0.9 t/m3, box: {x: [24, 30], y: [-6, 6], z: [1, 6]}}
    - {name: fore peak, use: ballast, density: 1.025 t/m3, box: {x: [104, 114], y: [-9, 9], z: [0, 8]}}
lightship: lightship.csv
strength:
  permissible: permissible.csv
conditions:
  - name: loaded
    water_density: 1.025 t/m3
    fillings: {fuel: 90 %, fore peak: 60 %}
    weights:
      - {name: hold 1, mass: 2300 t, x_aft: 78 m, x_fore: 102 m, lcg: 89 m, vcg: 5.4 m, tcg: none}
      - {name: hold 2, mass: 2900 t, x_aft: 54 m, x_fore: 78 m, vcg: 5.2 m, tcg: none}
      - {name: hold 3, mass: 2700 t, x_aft: 30 m, x_fore: 54 m, vcg: 5.2 m, tcg: none}
grounding:
  tide: tide.csv
  surveys:
    - name: early ebb
      time: 2026-07-14 13:00
      condition: loaded
      water_density: 1.025 t/m3
      draught_fore: 6.42 m
      draught_mid: 6.18 m
      draught_aft: 6.04 m
      bearing_length: 40 m
      bearing_breadth: 16 m
