# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
# Edition 2025/1 is reported to keep the heel, the wind and the levers, and to cover only vessels that stay off the Rhine.
format: keelmark-rules/1
id: inland-sailing
edition: "2025"
title: {en: Stability of inland sailing passenger vessels, nl: Stabiliteit van zeilende passagiersschepen op de binnenwateren}
source:
  en: ES-TRIN, edition 2025/1, article 20.03
  nl: ES-TRIN, editie 2025/1, artikel 20.03
standing: statutory
in_force: {from: 2026-01-01}
extends: inland-sailing/2017

restrictions:
  - id: off-the-rhine
    text:
      en: Only off the Rhine. Edition 2025/1 is reported to confine this article to such vessels.
      nl: Alleen buiten de Rijn. Volgens een secundaire bron beperkt editie 2025/1 dit artikel tot zulke schepen.
