# A made-up ketch. Her windage profile has the sails in it, sheeted fore and aft.
format: keelmark-record/1
vessel: {name: Ketch 24, type: sailing, length: 24 m, breadth: 6.4 m, depth: 3.4 m, bilge: round, keel_area: 5 m2}
geometry:
  hull: offsets.csv
  deck: weathertight
  openings: [{name: companionway, x: 8, y: 0.4, z: 4.2, mirrored: true}]
  windage_profile:
    [{x: 0, z: 1.5}, {x: 4, z: 0}, {x: 19, z: 0}, {x: 24, z: 1.6}, {x: 24, z: 3.4}, {x: 15, z: 22}, {x: 9, z: 9},
     {x: 5, z: 15}, {x: 0, z: 3.4}]
declarations:
  sail_wind_force: 7
conditions:
  - name: under full sail
    water_density: 1.025 t/m3
    free_surface_correction: 0.02 m
    weights:
      - {name: ship with rig and stores, mass: 135 t, vcg: 2.25 m, lcg: 11.2 m, tcg: none}
      - {name: lead keel, mass: 25 t, vcg: 0.3 m, lcg: 11.5 m, tcg: none}
