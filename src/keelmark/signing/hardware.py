"""A signing key in a hardware token, named by a PKCS#11 URI (RFC 7512)."""

from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote

import pkcs11
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from pyhanko.config.pkcs11 import TokenCriteria
from pyhanko.sign.pkcs11 import PKCS11Signer, open_pkcs11_session

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text

_FORM = "pkcs11:token=TOKEN;object=LABEL?module-path=LIBRARY"


def _session(module: str, token: str, pin: str) -> pkcs11.Session:
    try:
        return open_pkcs11_session(module, token_criteria=TokenCriteria(token), user_pin=pin)
    except pkcs11.UserAlreadyLoggedIn:  # a log-in holds for the whole process
        return open_pkcs11_session(module, token_criteria=TokenCriteria(token))


def token_signer(
    uri: str, pin: Callable[[], str | None]
) -> tuple[PKCS11Signer, x509.Certificate, list[x509.Certificate]]:
    """The signer, its certificate, which has the key's label, and the token's other certificates."""
    pairs = (part.partition("=") for part in uri.removeprefix("pkcs11:").replace("?", ";").replace("&", ";").split(";"))
    given = {key: unquote(value) for key, _, value in pairs}
    if "pin-value" in given or "pin-source" in given:
        raise refusal(
            Text("a PIN does not belong in a key's name. Remove it; it is asked, or taken from KEELMARK_KEY_PASSWORD.")
        )
    place = Place(uri)
    if not all(given.get(key) for key in ("token", "object", "module-path")):
        raise refusal(Text("does not name a key. Write {form}.", form=_FORM), place)
    if not Path(given["module-path"]).is_file():
        raise refusal(Text("there is no such PKCS#11 library. Correct module-path."), place)
    if not (secret := pin()):
        raise refusal(Text("needs its PIN. Set KEELMARK_KEY_PASSWORD, or run this in a terminal."), place)
    try:
        session = _session(given["module-path"], given["token"], secret)
        stored = list(session.get_objects({pkcs11.Attribute.CLASS: pkcs11.ObjectClass.CERTIFICATE}))
        found = {
            item[pkcs11.Attribute.LABEL]: x509.load_der_x509_certificate(item[pkcs11.Attribute.VALUE])
            for item in stored
        }
        if (own := found.pop(given["object"], None)) is None:
            raise refusal(
                Text("the token has no certificate with that label. Store it beside the key, under the same label."),
                place,
            )
        # Many tokens, SoftHSM among them, sign only a ready-made hash with an elliptic curve.
        raw = isinstance(own.public_key(), ec.EllipticCurvePublicKey)
        signer = PKCS11Signer(session, cert_label=given["object"], other_certs_to_pull=None, use_raw_mechanism=raw)
        assert signer.signing_cert  # finds the key too, so that a missing one shows now
    except pkcs11.PinIncorrect:
        raise refusal(
            Text("the PIN is wrong. Check it before you try again: a token locks after a few tries."), place
        ) from None
    except pkcs11.PKCS11Error as error:
        raise refusal(
            Text("the token cannot be used: {error}. Check that it is present, and its labels.", error=repr(error)),
            place,
        ) from None
    return signer, own, list(found.values())
