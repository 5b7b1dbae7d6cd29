# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: rosr-anchors
edition: "2017"
title: {en: "Anchors, chains and lines", nl: "Ankers, kettingen en trossen"}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, articles 13.01 and 13.02
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikelen 13.01 en 13.02
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
succeeds: rosr-anchors/1995
renumbered: {"10.01": "13.01", "10.02(2)": "13.02(3)"}
