# A made-up unmanned pontoon with a module on deck.
format: keelmark-record/1
vessel: {name: Pontoon 60, type: pontoon, keel_laid: 2022-04-11, length: 60 m, breadth: 18 m, depth: 4 m}
geometry:
  hull: pontoon.csv
  deck: weathertight
  openings: [{name: air pipe, x: 30, y: 6, z: 6, mirrored: true}]
  windage_profile: [{x: 0, z: 0}, {x: 60, z: 0}, {x: 60, z: 4}, {x: 0, z: 4}]
conditions:
  - name: with a module
    water_density: 1.025 t/m3
    weights:
      - {name: lightship, mass: 600 t, vcg: 2.2 m, lcg: 30 m, tcg: none}
      - {name: module, mass: 1300 t, vcg: 8 m, lcg: 30 m, tcg: none}
    free_surface_correction: none
    deck_cargo: [{name: module, area: 300 m2, centre_height: 9 m}]
