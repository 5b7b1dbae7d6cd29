# A made-up supply vessel, wide and shallow, whose GZ curve peaks before 25°. She fails the general criteria, and
# passes with `--rules imo-offshore-supply` or `--rules imo-wide-ships`.
format: keelmark-record/1
vessel:
  name: Supply vessel 48
  type: offshore_supply
  keel_laid: 2022-04-11
  length: 48 m
  breadth: 17.4 m
  depth: 6.9 m
  bilge: round
  keel_area: none
geometry:
  hull: {file: workboat.csv, scale: 1.5}
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 34, y: 3, z: 12, mirrored: true}
  deck_edge: [{x: 0, y: 7.83, z: 6.9}, {x: 7.5, y: 8.7, z: 6.9}, {x: 30, y: 8.7, z: 6.9}, {x: 39, y: 7.39, z: 6.9}]
  windage_profile:
    [{x: 0, z: 3.6}, {x: 16, z: 0}, {x: 45, z: 0}, {x: 48, z: 6.9},
     {x: 43, z: 6.9}, {x: 43, z: 15}, {x: 32, z: 15}, {x: 32, z: 6.9}, {x: 0, z: 6.9}]
conditions:
  - name: worst service
    prescribed: worst_service
    water_density: 1.025 t/m3
    weights:
      - {name: lightship and stores, mass: 1700 t, vcg: 5.2 m, lcg: 24 m, tcg: none}
      - {name: deck cargo, mass: 1050 t, vcg: 8.2 m, lcg: 21 m, tcg: none}
    free_surface_correction: 0.05 m
    deck_cargo: [{name: deck cargo, area: 70 m2, centre_height: 8.2 m}]
