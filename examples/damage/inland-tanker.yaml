# A made-up tank vessel of type C and 135 m, so that both the ADN and ES-TRIN ask for damage stability.
format: keelmark-record/1
vessel: {name: Inland tanker 135, type: inland_tanker, length: 135 m, breadth: 11.4 m, depth: 5.5 m}
geometry:
  hull: inland-tanker-hull.csv
  deck: weathertight
  openings: [{name: engine-room vent, x: 12, y: 3, z: 7.5, mirrored: true}]
  tanks:
    - {name: cargo 1, use: cargo, density: 0.85 t/m3, box: {x: [20, 45], y: [-4.7, 4.7], z: [0.8, 5.5]}}
    - {name: cargo 2, use: cargo, density: 0.85 t/m3, box: {x: [45, 70], y: [-4.7, 4.7], z: [0.8, 5.5]}}
    - {name: cargo 3, use: cargo, density: 0.85 t/m3, box: {x: [70, 95], y: [-4.7, 4.7], z: [0.8, 5.5]}}
    - {name: cargo 4, use: cargo, density: 0.85 t/m3, box: {x: [95, 120], y: [-4.7, 4.7], z: [0.8, 5.5]}}
  compartments: inland-tanker-rooms.csv
declarations: {adn_type: C}
conditions:
  - name: loaded
    water_density: 1.000 t/m3
    weights: [{name: lightship, mass: 1300 t, vcg: 2.7 m, lcg: 63 m, tcg: none}]
    fillings: {cargo 1: 95 %, cargo 2: 95 %, cargo 3: 95 %, cargo 4: 95 %}
