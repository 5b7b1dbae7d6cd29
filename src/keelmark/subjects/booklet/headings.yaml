# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
# A heading with a * gives way to another column with the same meaning.
BookletRow:
  draught: [diepgang, draft, t, d, tiefgang, mean draught, mean draft, gemiddelde diepgang,
    draft amidships*, draught amidships*, midship draft*, midship draught*, moulded draught*, moulded draft*, осадка*,
    吃水*, 喫水*, 흘수*]
  displacement: [deplacement, displ, disp, waterverplaatsing, verdrängung, Δ, водоизмещение*, 排水量*, 배수량*]
  trim: [trimm, дифферент*]
HydrostaticRow:
  tpc: [ton per cm, tonnes per cm, tpcm, ton per cm inzinking, tonnen pro cm,
    immersion tpc*, tpi*, immersion tpi*]
  mtc: [eenheidstrimmoment, mct, mctc, mct1cm, moment to trim, etm, einheitstrimmmoment,
    mt1cm*, mtcm*, mti*, mcti*, mt1in*]
  lcb: [drukkingspunt, drukkingspunt in lengte, verdrängungsschwerpunkt]
  lcf: [waterlijnzwaartepunt, wasserlinienschwerpunkt]
  kb: [vcb, drukkingspunt in hoogte]
  km: [km dwars, kmt, km transverse, km quer]
  waterline_length: [waterlijnlengte, lwl, wl length*, wasserlinienlänge]
CrossCurveRow:
  ignore: [lcg, tcg, assumed vcg]  # what Maxsurf used to find the trim
WindageRow:
  area: [windoppervlak, lateral area, oppervlak, fläche, windangriffsfläche]
  lever: [windarm, arm, hefboom, hebel, hebelarm]
  centre_height: [center height, centre above base]
  underwater_centre_height: [underwater center height]
AngleRow:
  flooding_angle: [hoek van vervuld raken, downflooding angle, instroomhoek, einströmwinkel, flood angle*, angle of flooding*,
    angle of downflooding*]
  deck_edge_angle: [hoek van dekonderdompeling, deck immersion angle, seite deck zu wasser, deck angle*,
    deck edge immersion angle*]
LimitRow:
  least_gm: [min gm, minimum gm, gm min, gm required, required gm, minimale gm, mindest gm]
  greatest_vcg: [max kg, max vcg, maximum kg, maximum vcg, kg max, vcg max, limiting kg, limit kg, allowable kg, maximale kg]
BonjeanRow:
  x: [position, distance, afstand, abstand, frame, frame no, fr, spant]
SoundingRow:
  sounding: [level, peiling, peilhoogte, peilung]
  ullage: [ullage, ledige ruimte]
  share: [full, "%", filling, percent, vulling]
  mass: [capacity, weight, gewicht]
  volume: [capacity, net volume, vol, inhoud, volumen]
  vcg: [kg]
  inertia: [it, i*, ix*, ixx*, transverse inertia, moment of inertia, traagheidsmoment, trägheitsmoment]
  free_surface_moment: [fsm, fsmt, vrijvloeistofmoment]
