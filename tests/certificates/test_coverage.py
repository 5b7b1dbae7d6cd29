"""An appended revision that restates the signature, padded until the lengths add up as pyHanko asks."""

import io
import re

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.status import SignatureCoverageLevel

import keelmark


class Literal(generic.ByteStringObject):
    def write_to_stream(self, stream, *_, **__):
        stream.write(b"(" + re.sub(rb"[()\\\r]", lambda found: b"\\%03o" % found[0][0], bytes(self)) + b")")


def restated(pdf, padding):
    """The file, and how many bytes it falls short of the length that its signature now implies."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    reference = writer.root["/AcroForm"]["/Fields"][0].raw_get("/V")
    signature = reference.get_object()
    signature["/Contents"] = content = Literal(signature["/Contents"].original_bytes + bytes(padding))
    writer.mark_update(reference)
    writer.write(written := io.BytesIO())
    _, before, _, after = signature["/ByteRange"]
    return written.getvalue(), before + after + 2 * len(content) + 2 - len(written.getvalue())


def test_a_revision_whose_lengths_add_up_is_still_an_alteration(issued, write):
    original = issued.pdf.read_bytes()
    revised, short = restated(original, 20_040 - restated(original, 20_000)[1])
    revised += b"\n" * short
    (signature,) = PdfFileReader(io.BytesIO(revised)).embedded_signatures
    assert signature.evaluate_signature_coverage() == SignatureCoverageLevel.ENTIRE_FILE
    assert keelmark.verify(write("revised.pdf", revised), trust=issued.root).status == "altered"
