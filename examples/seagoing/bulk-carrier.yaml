# A made-up bulk carrier with wheat. It has every prescribed condition, so `certify --strict` accepts it.
format: keelmark-record/1
vessel:
  name: Bulk carrier 120
  type: bulk_carrier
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
    - {name: ballast port, use: ballast, density: 1.025 t/m3, box: {x: [40, 86], y: [0, 8], z: [0, 1.8]}}
    - {name: ballast starboard, use: ballast, density: 1.025 t/m3, box: {x: [40, 86], y: [-8, 0], z: [0, 1.8]}}
lightship:
  - {name: lightship, mass: 3200 t, vcg: 7.6 m, lcg: 55 m, tcg: none}
conditions:
  - name: loaded, departure
    prescribed: loaded_departure
    water_density: 1.025 t/m3
    weights: &wheat
      - {name: wheat in hold 1, mass: 3300 t, vcg: 6.0 m, lcg: 83 m, tcg: none}
      - {name: wheat in hold 2, mass: 3700 t, vcg: 6.0 m, lcg: 58 m, tcg: none}
      - {name: wheat in hold 3, mass: 1900 t, vcg: 4.6 m, lcg: 39 m, tcg: none}
    fillings: {fuel port: 98 %, fuel starboard: 98 %, ballast port: empty, ballast starboard: empty}
    grain: &holds
      - {name: hold 1, stow: filled, volumetric_heeling_moment: 620 m4, stowage_factor: 1.25 m3/t}
      - {name: hold 2, stow: filled, volumetric_heeling_moment: 700 m4, stowage_factor: 1.25 m3/t}
      - {name: hold 3, stow: partly_filled, length: 16 m, breadth: 16 m, stowage_factor: 1.25 m3/t}
  - name: loaded, arrival
    prescribed: loaded_arrival
    water_density: 1.025 t/m3
    weights: *wheat
    fillings: {fuel port: 10 %, fuel starboard: 10 %, ballast port: empty, ballast starboard: empty}
    grain: *holds
  - name: ballast, departure
    prescribed: ballast_departure
    water_density: 1.025 t/m3
    fillings: {fuel port: 98 %, fuel starboard: 98 %, ballast port: full, ballast starboard: full}
    grain: none
  - name: ballast, arrival
    prescribed: ballast_arrival
    water_density: 1.025 t/m3
    fillings: {fuel port: 10 %, fuel starboard: 10 %, ballast port: full, ballast starboard: full}
    grain: none
