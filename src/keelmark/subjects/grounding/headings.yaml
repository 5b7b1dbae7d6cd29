# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
InfluenceRow:
  name: [omschrijving, naam, bezeichnung]
  reference_mass: [referentiegewicht, referenzmasse]
  influence: [invloedsgetal, invloed, einfluss]
TideRow:
  time: [date and time, date time, tijd, tijdstip, zeit]
  date: [day, datum, dag]
  level: [height, water level, tide, waterstand, hoogte, wasserstand, höhe]
