# A made-up day-trip vessel for 200 passengers.
format: keelmark-record/1
vessel: {name: Day-trip vessel 40, type: inland_passenger, length: 40 m, length_overall: 40 m, breadth: 8 m, depth: 2.4 m}
geometry:
  hull: passenger-hull.csv
  deck: weathertight
  openings: [{name: saloon door, x: 20, y: 3.5, z: 2.9, mirrored: true}]
  deck_edge: [{x: 0, y: 3.4, z: 2.4}, {x: 5, y: 4, z: 2.4}, {x: 28, y: 4, z: 2.4}, {x: 35, y: 3.2, z: 2.4}]
  windage_profile:
    [{x: 0, z: 0.7}, {x: 10, z: 0}, {x: 35, z: 0}, {x: 40, z: 2.4}, {x: 33, z: 2.4}, {x: 33, z: 5.2}, {x: 3, z: 5.2},
     {x: 0, z: 2.4}]
  tanks:
    - {name: fuel, use: fuel, density: 0.85 t/m3, box: {x: [12, 16], y: [-1.5, 1.5], z: [0.2, 1.2]}}
declarations:
  passengers: 200
  passenger_service: day_trip
  top_speed: 18 km/h
  bulkhead_deck: yes
  muster_areas: [{name: saloon, area: 60 m2}, {name: fore deck, area: 25 m2}]
lightship:
  - {name: lightship, mass: 270 t, vcg: 2.3 m, lcg: 18.6 m, tcg: none}
conditions:
  - name: departure
    prescribed: departure
    water_density: 1.000 t/m3
    weights: [{name: passengers, mass: 15 t, vcg: 4.6 m, lcg: 18 m, tcg: none}]
    fillings: {fuel: 98 %}
  - name: unladen
    prescribed: unladen
    water_density: 1.000 t/m3
    fillings: {fuel: 10 %}
