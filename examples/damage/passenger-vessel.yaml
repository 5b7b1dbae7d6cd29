# A made-up day-trip vessel for 260 passengers, with her rooms. With over 250 she must survive the loss of any two.
format: keelmark-record/1
vessel: {name: Day-trip vessel 260, type: inland_passenger, length: 40 m, length_overall: 40 m, breadth: 8 m, depth: 3.2 m}
geometry:
  hull: passenger-hull.csv
  deck: weathertight
  openings:
    - {name: saloon door, x: 20, y: 3, z: 3.5, mirrored: true}
    - {name: engine-room vent, x: 8, y: 2.5, z: 4.2, mirrored: true, into: engine room}
    - {name: store hatch, x: 33, y: 0, z: 3.6, closure: weathertight, into: store}
  deck_edge:
    [{x: 0, y: 3.4, z: 3.2}, {x: 5, y: 4, z: 3.2}, {x: 28, y: 4, z: 3.2}, {x: 35, y: 3.2, z: 3.2}, {x: 40, y: 0.32, z: 3.2}]
  windage_profile:
    [{x: 0, z: 0.7}, {x: 10, z: 0}, {x: 35, z: 0}, {x: 40, z: 3.2}, {x: 33, z: 3.2}, {x: 33, z: 5.8}, {x: 3, z: 5.8},
     {x: 0, z: 3.2}]
  tanks:
    - {name: fuel, use: fuel, density: 0.85 t/m3, box: {x: [12, 15], y: [-1.2, 1.2], z: [0.7, 1.7]}}
    - {name: fore peak, use: ballast, density: 1.000 t/m3, box: {x: [35.8, 40], y: [-4, 4], z: [0, 3.2]}}
  compartments: passenger-rooms.csv
declarations:
  passengers: 260
  passenger_service: day_trip
  top_speed: 18 km/h
  bulkhead_deck: yes
  muster_areas: [{name: saloon, area: 70 m2}, {name: fore deck, area: 25 m2}]
lightship:
  - {name: lightship, mass: 190 t, vcg: 1.8 m, lcg: 18.9 m, tcg: none}
conditions:
  - name: departure
    prescribed: departure
    water_density: 1.000 t/m3
    weights: [{name: passengers and crew, mass: 20 t, vcg: 4.2 m, lcg: 19 m, tcg: none}]
    fillings: {fuel: 98 %, fore peak: empty}
  - name: under way
    prescribed: under_way
    water_density: 1.000 t/m3
    weights: [{name: passengers and crew, mass: 20 t, vcg: 4.2 m, lcg: 19 m, tcg: none}]
    fillings: {fuel: 50 %, fore peak: empty}
  - name: arrival
    prescribed: arrival
    water_density: 1.000 t/m3
    weights: [{name: passengers and crew, mass: 20 t, vcg: 4.2 m, lcg: 19 m, tcg: none}]
    fillings: {fuel: 10 %, fore peak: empty}
  - name: unladen
    prescribed: unladen
    water_density: 1.000 t/m3
    fillings: {fuel: 10 %, fore peak: empty}
  - name: tanks half full
    prescribed: half_full
    water_density: 1.000 t/m3
    weights: [{name: passengers and crew, mass: 20 t, vcg: 4.2 m, lcg: 19 m, tcg: none}]
    fillings: {fuel: 50 %, fore peak: 50 %}
