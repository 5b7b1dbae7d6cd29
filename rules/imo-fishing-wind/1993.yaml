format: keelmark-rules/1
id: imo-fishing-wind
edition: "1993"
title: {en: Severe wind and rolling of fishing vessels, nl: Harde wind en slingeren van vissersvaartuigen}
source:
  en: IMO Resolution A.749(18), 4.2
  nl: IMO-resolutie A.749(18), 4.2
standing: recommendation
in_force: {from: 1993-11-04}
keel_laid: {until: 2010-06-30}
extends: imo-a562
applies: vessel.type in ["fishing", "beam_trawler"] and vessel.length >= 24 m

parameters:
  reduced_wind_below:
    value: 45 m
    provenance: recalled
    title: {en: Length under which the lesser wind holds, nl: Lengte waaronder de lagere winddruk geldt}
  full_pressure: {value: 504 Pa, provenance: read, title: {en: Full wind pressure, nl: Volle winddruk}}

tables:
  pressure_by_height:
    title: {en: Wind pressure by the height of the windage centre, nl: Winddruk naar de hoogte van het zeilpunt}
    provenance: read
    ends: hold
    points: {1 m: 316 Pa, 2 m: 386 Pa, 3 m: 429 Pa, 4 m: 460 Pa, 5 m: 485 Pa, 6 m: 504 Pa}

let:
  wind_pressure: if vessel.length < reduced_wind_below then pressure_by_height(condition.windage_height) else full_pressure
