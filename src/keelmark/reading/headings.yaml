# Headings of columns that every table may have, and that are not read.
# Each subject lists the headings of its own tables in a file of this name in its folder.
Section:
  ignore: [remark, remarks, note, notes, comment, comments, opmerking, opmerkingen, bemerkung, no, nr]
