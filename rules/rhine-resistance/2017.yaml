# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: rhine-resistance
edition: "2017"
title: {en: Resistance in a stopping trial, nl: Weerstand bij een stopproef}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, instruction ESI-II-3
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, instructie ESI-II-3
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
succeeds: rhine-resistance/1995
