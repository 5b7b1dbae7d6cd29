# A made-up crane pontoon with its greatest load over the side.
format: keelmark-record/1
vessel: {name: Crane pontoon 30, type: floating_equipment, length: 30 m, breadth: 12 m, depth: 2.2 m}
geometry:
  hull: crane-pontoon.csv
  deck: weathertight
  openings: [{name: engine-room vent, x: 25, y: 5, z: 2.5, mirrored: true}]
declarations:
  top_speed: none
  wind_areas:
    - {name: hull and house, area: 60 m2, height: 1.5 m}
    - {name: jib, area: 20 m2, height: 10 m, lattice: yes}
conditions:
  - name: lifting
    prescribed: working
    declarations: {heeling_moment: 1800 kN.m, trimming_moment: 1500 kN.m}
    water_density: 1.000 t/m3
    weights: [{name: pontoon with crane and load, mass: 432 t, vcg: 3.5 m, lcg: 15 m, tcg: none}]
    free_surface_correction: none
