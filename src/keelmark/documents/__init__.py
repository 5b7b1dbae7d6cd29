"""An assessment as a report or a certificate, in HTML or PDF."""
