# The figures of the Code.
format: keelmark-cases/1
cases:
  - name: slack tanks and ice
    figures:
      slack_below: 98 %
      ice_on_deck: 30 kg/m2
      ice_on_sides: 7.5 kg/m2
      ice_rigging_area: 5 %
      ice_rigging_moment: 10 %
