# A made-up seagoing barge, recomputed from its offsets.
format: keelmark-record/1
vessel:
  name: Coastal barge 60
  type: cargo
  keel_laid: 2015-05-04
  length: 60 m
  breadth: 16 m
  depth: 7 m
  bilge: round
  keel_area: 12 m2
geometry:
  hull: offsets.csv
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 9, y: 5, z: 9.2, mirrored: true}
    - {name: store door, x: 50, y: 3.5, z: 7.9}
  deck_edge:
    - {x: 0, y: 8, z: 7}
    - {x: 46, y: 8, z: 7}
    - {x: 60, y: 2.4, z: 8}
  windage_profile:
    - {x: 0, z: 3.2}
    - {x: 14, z: 0}
    - {x: 52, z: 0}
    - {x: 60, z: 4}
    - {x: 60, z: 8}
    - {x: 48, z: 11}
    - {x: 12, z: 11}
    - {x: 12, z: 15}
    - {x: 2, z: 15}
    - {x: 0, z: 7}
  tanks:
    - {name: fuel, use: fuel, box: {x: [14, 22], y: [-4, 4], z: [0, 1.5]}, density: 0.85 t/m3}
    - {name: ballast, use: ballast, box: {x: [38, 46], y: [-6, 6], z: [0, 1.5]}, density: 1.025 t/m3}
conditions:
  - name: departure
    weights: &load
      - {name: lightship, mass: 900 t, vcg: 4.6 m, lcg: 27.5 m}
      - {name: cargo, mass: 1700 t, vcg: 6.2 m, lcg: 30.5 m}
    fillings: {fuel: 95 %, ballast: empty}
    # The submitter's own figures, which are held against ours.
    draught: 3.40 m
    gm: 3.05 m
  - name: arrival with ice
    weights: *load
    fillings: {fuel: 8 t, ballast: full}
    icing: true
