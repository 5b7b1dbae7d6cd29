# The figures of the Code.
format: keelmark-cases/1
cases:
  - name: cargo tanks and consumables
    figures: {liquid_shifts: true, full_cargo_filling: 98 %, full_cargo_heel: 5 deg, worst_consumables_slack: true}
