# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1. The paragraphs are cited by their old numbers.
format: keelmark-rules/1
id: rosr-evasive
edition: "2017"
title: {en: Evasive action and turning, nl: Uitwijk- en keereigenschappen}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, chapter 5 with instruction ESI-II-4
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, hoofdstuk 5 met instructie ESI-II-4
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
succeeds: rosr-evasive/1995
renumbered: {Instruction 1: ESI-II-4}
