# A made-up fishing vessel of over 70 m. An authority may allow her less GM with `--rules imo-fishing-gm`.
format: keelmark-record/1
vessel:
  name: Stern trawler 72
  type: fishing
  keel_laid: 2022-04-11
  length: 72 m
  breadth: 12 m
  depth: 6.3 m
  bilge: round
  keel_area: none
geometry:
  hull: {file: ship.csv, scale: 0.6}
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 20, y: 2.5, z: 9, mirrored: true}
  deck_edge: [{x: 0, y: 4.5, z: 6.3}, {x: 10.8, y: 6, z: 6.3}, {x: 51.6, y: 6, z: 6.3}, {x: 61.2, y: 5.28, z: 6.3}]
  windage_profile:
    [{x: 0, z: 3.3}, {x: 11, z: 0}, {x: 68, z: 0}, {x: 72, z: 6.3},
     {x: 54, z: 6.3}, {x: 54, z: 12}, {x: 40, z: 12}, {x: 40, z: 6.3}, {x: 0, z: 6.3}]
conditions:
  - name: home with a full catch
    prescribed: home_full
    water_density: 1.025 t/m3
    weights:
      - {name: lightship, mass: 1300 t, vcg: 5.0 m, lcg: 34.5 m, tcg: none}
      - {name: catch, mass: 750 t, vcg: 3.4 m, lcg: 39 m, tcg: none}
    free_surface_correction: 0.03 m
