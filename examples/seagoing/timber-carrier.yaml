# A made-up cargo ship with timber on deck, for `--rules imo-timber`.
format: keelmark-record/1
vessel:
  name: Timber carrier 120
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
    - {name: fuel port, use: fuel, density: 0.9 t/m3, box: {x: [24, 32], y: [0, 6], z: [1, 5]}}
    - {name: fuel starboard, use: fuel, density: 0.9 t/m3, box: {x: [24, 32], y: [-6, 0], z: [1, 5]}}
lightship:
  - {name: lightship, mass: 3200 t, vcg: 7.6 m, lcg: 55 m, tcg: none}
conditions:
  - name: arrival with timber
    prescribed: timber_arrival
    water_density: 1.025 t/m3
    weights:
      - {name: timber in the holds, mass: 5000 t, vcg: 6.2 m, lcg: 63 m, tcg: none}
      - {name: timber on deck with 10 % of water, mass: 1540 t, vcg: 13.0 m, lcg: 63 m, tcg: none}
    fillings: {fuel port: 10 %, fuel starboard: 10 %}
    deck_cargo: [{name: timber, area: 380 m2, centre_height: 13 m}]
