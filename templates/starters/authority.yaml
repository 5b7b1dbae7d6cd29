# An authority's name, logo, wording and key.
# Save it as authority.yaml in KEELMARK_HOME, or give it with --authority. Files are found from its folder.
format: keelmark-authority/1
name:             # text, or {en: ..., nl: ...}; by default the name in the signing key
address:
place:            # the place of issue, unless the surveyor gives another
logo:             # a PNG, JPEG or SVG file
validity_months: 12
longest_validity_months: 120
second_factor: no # yes: surveyors and administrators of the desk need an authenticator app
strict: no        # yes: issue only as with `certify --strict`
key:              # a PKCS#12 file; its password is asked, or taken from KEELMARK_KEY_PASSWORD
timestamp_url:    # an RFC 3161 time-stamp service
templates:        # a folder whose files replace the shipped templates of the same name
wording:          # replaces entries of the shipped wording.yaml
  # certificate_title: {en: Stability Certificate, nl: Stabiliteitscertificaat}
