# The fixed words of certificates and reports. Their translations are in the catalogues.
# An authority replaces any of them under `wording` in its settings.
certificate_title: Certificate of Compliance
certificate_opening: This is to certify that the record submitted for
certificate_statement: has been assessed against the rules below, and meets every check that applies.
certificate_scope: >-
  This certificate attests the rule sets that it names and no more, for the data as submitted. It has the legal force
  of whoever signs it.
specimen: SPECIMEN. Signed with a trial key; it certifies nothing.
preview: PREVIEW. It is not signed, and is not a certificate.
signed_by: Signed electronically by
not_signed: Not signed.
surveyor: Surveyor
place: Place of issue
how_to_verify: "Only the PDF file is signed, not a print of it. To check it and repeat the assessment, get authority.pem from the issuer:"
look_up: "Whether it still holds:"
report_title: Assessment Report
not_a_certificate: Not a certificate
report_scope: This report is unsigned and is not a certificate, whatever its verdict.
number: Number
issued: Date of issue
valid_until: Valid until
assessed_on: Date of assessment
as_of: "Judged by the rules in force on another day than this document's:"
verdict: Verdict
rule_set: Rule set
edition: Edition
standing: Standing
standing_statutory: Statutory
standing_recommendation: Recommendation
standing_advisory: Advisory
assessed: Assessed
restrictions: Restrictions
not_assessed: Not assessed
not_met: Left out, and not met
not_passed: Not passed
not_read: not all read in that text
remarks: Remarks
no_restrictions: None.
all_assessed: No other installed rule set applies to this vessel.
page: Page
of: of
annex: Annex
record: The record
stated: As submitted
figures: Main figures
origin_declared: declared
origin_weights: weights
origin_booklet: booklet
origin_log: log
origin_chart: chart
origin_survey: survey
origin_geometry: geometry
origin_assumed: assumed
origin_computed: computed
tightest: Tightest margins
more: More
scope: Rule sets and remarks
check: Check
precondition: Precondition
clause: Clause
value: Value
limit: Limit
margin: Margin
working: Working
notes: Notes and assumptions
constants: Constants and tables of the rules
provenance_read: read in the source
provenance_predecessor: read in the text that this one replaced
provenance_secondary: from a secondary source
provenance_recalled: recalled, not checked
provenance_ours: the rule author's own decision
files: Files and their SHA-256
files_embedded: These files and the result are embedded in this PDF.
files_withheld: >-
  The rule files and the result are embedded in this PDF. Of the record and its files, only the hashes are.
on_the_limit: >-
  Checks are judged on unrounded figures. A value on an inclusive limit passes; two figures count as equal if they
  differ by less than one part in 10¹¹.
engine: Assessed with Keelmark
