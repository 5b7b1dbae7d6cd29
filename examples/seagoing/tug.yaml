# A made-up tug with azimuth drives at the stern, towing over the stern.
format: keelmark-record/1
vessel:
  name: Harbour tug 32
  type: tug
  keel_laid: 2022-04-11
  length: 32 m
  breadth: 11.6 m
  depth: 4.6 m
  bilge: round
  keel_area: none
  power: 3000 kW
geometry:
  hull: workboat.csv
  deck: weathertight
  openings:
    - {name: engine-room vent, x: 15, y: 2, z: 7.4, mirrored: true}
  deck_edge: [{x: 0, y: 5.22, z: 4.6}, {x: 5, y: 5.8, z: 4.6}, {x: 20, y: 5.8, z: 4.6}, {x: 26, y: 4.93, z: 4.6}]
  windage_profile:
    [{x: 0, z: 2.4}, {x: 11, z: 0}, {x: 30, z: 0}, {x: 32, z: 4.6},
     {x: 24, z: 4.6}, {x: 24, z: 10}, {x: 14, z: 10}, {x: 14, z: 4.6}, {x: 0, z: 4.6}]
  tanks:
    - {name: fuel, use: fuel, density: 0.85 t/m3, box: {x: [12, 18], y: [-2.5, 2.5], z: [0, 1.6]}}
declarations:
  bollard_pull: 50 tf
  towing_drive: stern_drive_over_stern
  towing_point_height: 5.9 m
  propulsor_height: 0.9 m
  towing_point_ahead_of_ap: 11 m
  towing_point_to_propulsor: 9 m
  underwater_lateral_area: 88 m2
conditions:
  - name: departure
    prescribed: loaded_departure
    water_density: 1.025 t/m3
    weights:
      - {name: lightship and stores, mass: 560 t, vcg: 3.9 m, lcg: 15.6 m, tcg: none}
    fillings: {fuel: 98 %}
