# A made-up sailing passenger vessel. Her `sail_area` adds the criteria under sail to those for all passenger vessels.
format: keelmark-record/1
vessel: {name: Sailing clipper 40, type: inland_passenger, length: 40 m, length_overall: 40 m, breadth: 8 m, depth: 2.4 m}
geometry:
  hull: passenger-hull.csv
  deck: weathertight
  openings: [{name: companionway, x: 20, y: 0.8, z: 3.3, mirrored: true}]
  deck_edge: [{x: 0, y: 3.4, z: 2.4}, {x: 5, y: 4, z: 2.4}, {x: 28, y: 4, z: 2.4}, {x: 35, y: 3.2, z: 2.4}]
  windage_profile:
    [{x: 0, z: 0.7}, {x: 10, z: 0}, {x: 35, z: 0}, {x: 40, z: 2.4}, {x: 33, z: 2.4}, {x: 33, z: 3.2}, {x: 3, z: 3.2},
     {x: 0, z: 2.4}]
declarations:
  passengers: 36
  passenger_service: cabin
  top_speed: 14 km/h
  bulkhead_deck: yes
  berths: 36
  muster_areas: [{name: main deck, area: 40 m2}]
  sail_area: 450 m2
  sail_height: 13 m
conditions:
  - name: under way
    prescribed: under_way
    water_density: 1.000 t/m3
    weights:
      - {name: ship with sails and stores, mass: 245 t, vcg: 1.75 m, lcg: 18.6 m, tcg: none}
      - {name: passengers, mass: 2.7 t, vcg: 3.4 m, lcg: 18 m, tcg: none}
    free_surface_correction: 0.02 m
