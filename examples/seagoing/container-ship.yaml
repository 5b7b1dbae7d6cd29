# A made-up container ship. With `--rules imo-container` her form factor comes from the hull.
format: keelmark-record/1
vessel:
  name: Container feeder 120
  type: container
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
declarations:
  hatch_coamings: [{length: 52 m, breadth: 16 m, height: 1.5 m}]
lightship:
  - {name: lightship, mass: 3200 t, vcg: 7.6 m, lcg: 55 m, tcg: none}
conditions:
  - name: loaded, departure
    prescribed: deck_cargo_departure
    water_density: 1.025 t/m3
    weights:
      - {name: containers in the holds, mass: 4600 t, vcg: 5.8 m, lcg: 63 m, tcg: none}
      - {name: containers on deck, mass: 1100 t, vcg: 14.5 m, lcg: 64 m, tcg: none}
    fillings: {fuel port: 98 %, fuel starboard: 98 %}
    deck_cargo: [{name: containers, area: 520 m2, centre_height: 14 m}]
