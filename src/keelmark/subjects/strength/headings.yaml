# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
PermissibleRow:
  x: [position, distance, afstand, abstand, frame, frame no, fr, spant]
  hogging: [hog, hogging moment, bm hog, bm hogging, swbm hog, swbm hogging, opbuigend moment, katterug]
  sagging: [sag, sagging moment, bm sag, bm sagging, swbm sag, swbm sagging, doorbuigend moment]
  shear: [shear force, sf, swsf, positive shear, shear positive, sf pos, dwarskracht, querkraft]
  negative_shear: [shear negative, shear neg, shear force neg, sf neg]
