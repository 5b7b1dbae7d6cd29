format: keelmark-cases/1
cases:
  - {name: the account's third of the length, figures: {bearing_divisor: 3}}
