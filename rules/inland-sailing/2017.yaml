# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: inland-sailing
edition: "2017"
title: {en: Stability of inland sailing passenger vessels, nl: Stabiliteit van zeilende passagiersschepen op de binnenwateren}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, article 20.03
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikel 20.03
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
succeeds: inland-sailing/2006
renumbered: {15a.03: "20.03", 15.03(2): 19.03(2)}
