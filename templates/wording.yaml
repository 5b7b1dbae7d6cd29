# The fixed words of certificates and reports. An authority replaces any of them under `wording` in its settings.
certificate_title: {en: Certificate of Compliance, nl: Certificaat van overeenstemming}
certificate_opening: {en: This is to certify that the record submitted for, nl: Hierbij wordt verklaard dat het ingediende dossier van}
certificate_statement:
  en: has been assessed against the rules below, and meets every check that applies.
  nl: is getoetst aan de onderstaande voorschriften en voldoet aan elke toets daarvan die van toepassing is.
certificate_scope:
  en: >-
    This certificate attests the rule sets that it names and no more, for the data as submitted.
    It has the legal force of whoever signs it.
  nl: >-
    Dit certificaat betreft uitsluitend de genoemde voorschriften en de gegevens zoals ingediend.
    Het heeft de rechtskracht van degene die het ondertekent.
specimen:
  en: SPECIMEN. Signed with a trial key; it certifies nothing.
  nl: SPECIMEN. Ondertekend met een proefsleutel; hieraan kan niets worden ontleend.
signed_by: {en: Signed electronically by, nl: Elektronisch ondertekend door}
how_to_verify:
  en: "Only the PDF file is signed, not a print of it. To check the signature and repeat the assessment:"
  nl: "Alleen het pdf-bestand is ondertekend, een afdruk niet. De handtekening controleren en de toetsing herhalen:"
look_up: {en: "Whether it still holds:", nl: "Of het nog geldt:"}
report_title: {en: Assessment Report, nl: Toetsingsrapport}
not_a_certificate: {en: Not a certificate, nl: Geen certificaat}
report_scope:
  en: This report is unsigned and is not a certificate, whatever its verdict.
  nl: Dit rapport is niet ondertekend en is geen certificaat, ongeacht de uitkomst.
number: {en: Number, nl: Nummer}
issued: {en: Date of issue, nl: Datum van afgifte}
valid_until: {en: Valid until, nl: Geldig tot en met}
assessed_on: {en: Date of assessment, nl: Datum van toetsing}
as_of:
  en: "Judged by the rules in force on another day than this document's:"
  nl: "Getoetst aan de voorschriften die golden op een andere dag dan die van dit document:"
verdict: {en: Verdict, nl: Uitkomst}
rule_set: {en: Rule set, nl: Voorschrift}
edition: {en: Edition, nl: Uitgave}
standing: {en: Standing, nl: Status}
standing_statutory: {en: Statutory, nl: Wettelijk}
standing_recommendation: {en: Recommendation, nl: Aanbeveling}
standing_advisory: {en: Advisory, nl: Advies}
assessed: {en: Assessed, nl: Beoordeeld}
restrictions: {en: Restrictions, nl: Beperkingen}
not_assessed: {en: Not assessed, nl: Niet beoordeeld}
not_passed: {en: Not passed, nl: Niet gehaald of onbepaald}
remarks: {en: Remarks, nl: Opmerkingen}
no_restrictions: {en: None., nl: Geen.}
all_assessed:
  en: No other installed rule set applies to this vessel.
  nl: Geen ander geïnstalleerd voorschrift geldt voor dit schip.
page: {en: Page, nl: Blad}
of: {en: of, nl: van}
annex: {en: Annex, nl: Bijlage}
record: {en: The record, nl: Het dossier}
stated: {en: As submitted, nl: Zoals ingediend}
figures: {en: Main figures, nl: Hoofdgegevens}
origin_declared: {en: declared, nl: opgegeven}
origin_weights: {en: weights, nl: gewichten}
origin_booklet: {en: booklet, nl: tabellen}
origin_log: {en: log, nl: meetstaat}
origin_survey: {en: survey, nl: peiling}
origin_geometry: {en: geometry, nl: geometrie}
origin_assumed: {en: assumed, nl: aangenomen}
origin_computed: {en: computed, nl: berekend}
check: {en: Check, nl: Toets}
precondition: {en: Precondition, nl: Voorwaarde}
clause: {en: Clause, nl: Artikel}
value: {en: Value, nl: Waarde}
limit: {en: Limit, nl: Eis}
margin: {en: Margin, nl: Marge}
working: {en: Working, nl: Berekening}
notes: {en: Notes and assumptions, nl: Opmerkingen en aannamen}
constants: {en: Constants and tables of the rules, nl: Constanten en tabellen van de voorschriften}
provenance_read: {en: read in the source, nl: in de bron gelezen}
provenance_secondary: {en: from a secondary source, nl: uit secundaire bron}
provenance_recalled: {en: "recalled, not checked", nl: "uit het geheugen, niet nagelezen"}
provenance_ours: {en: the rule author's own decision, nl: eigen keuze van de opsteller}
files: {en: Files and their SHA-256, nl: Bestanden en hun SHA-256}
files_embedded:
  en: These files and the result are embedded in this PDF.
  nl: Deze bestanden en het resultaat zijn in deze pdf ingesloten.
files_withheld:
  en: The rule files and the result are embedded in this PDF. Of the record and its files, only the hashes are.
  nl: De voorschriften en het resultaat zijn in deze pdf ingesloten; van het dossier alleen de hashes.
on_the_limit:
  en: >-
    Checks are judged on unrounded figures. A value on an inclusive limit passes;
    two figures count as equal if they differ by less than one part in 10¹¹.
  nl: >-
    Er is getoetst op onafgeronde waarden. Een waarde op een inclusieve grens voldoet;
    twee waarden gelden als gelijk als zij minder dan één op 10¹¹ verschillen.
engine: {en: Assessed with Keelmark, nl: Getoetst met Keelmark}
