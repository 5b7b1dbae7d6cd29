"""Keys, X.509 certificates and a time-stamp service on the loopback address, made for the tests."""

import contextlib
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from typing import Any, NamedTuple

from asn1crypto import keys, tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12

from keelmark.signing.keys import as_asn1


def days_ago(days):
    return datetime.now(UTC) - timedelta(days=days)


_ago = days_ago  # `crl` has a parameter of that name


class Holder(NamedTuple):
    key: Any
    certificate: x509.Certificate

    @property
    def pem(self):
        return self.certificate.public_bytes(Encoding.PEM)

    @property
    def private_der(self):
        return self.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())

    def p12(self, root=None, password=None):
        protection = serialization.BestAvailableEncryption(password.encode()) if password else NoEncryption()
        return pkcs12.serialize_key_and_certificates(
            b"k", self.key, self.certificate, [root.certificate] if root else None, protection
        )


def holder(name, issuer=None, *, until=-3650, non_repudiation=True, stamps=False):
    """A root if there is no issuer. `until` is in days ago."""
    key = rsa.generate_private_key(65537, 2048) if stamps else ec.generate_private_key(ec.SECP256R1())
    subject, root = x509.Name.from_rfc4514_string(f"CN={name}"), issuer is None
    builder = (
        x509.CertificateBuilder(subject if root else issuer.certificate.subject, subject, key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(days_ago(1000))
        .not_valid_after(days_ago(until))
        .add_extension(x509.BasicConstraints(root, None), True)
        .add_extension(x509.KeyUsage(True, non_repudiation, False, False, False, root, root, False, False), True)
    )
    if stamps:
        builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
    return Holder(key, builder.sign(key if root else issuer.key, hashes.SHA256()))


def crl(issuer, serial, *, days_ago=5, reason=None, lasts=30, encoding=Encoding.PEM, name=None, delta=False, made=2):
    entry = x509.RevokedCertificateBuilder(serial, _ago(days_ago))
    entry = entry.add_extension(x509.CRLReason(x509.ReasonFlags[reason]), False) if reason else entry
    subject = x509.Name.from_rfc4514_string(name) if name else issuer.certificate.subject
    builder = x509.CertificateRevocationListBuilder(subject, _ago(made), _ago(-lasts))
    builder = builder.add_extension(x509.DeltaCRLIndicator(1), True) if delta else builder
    return builder.add_revoked_certificate(entry.build()).sign(issuer.key, hashes.SHA256()).public_bytes(encoding)


@contextlib.contextmanager
def timestamp_service(stamper, moment=None):
    """Gives the URL. Without a stamper the service is out of order."""
    from pyhanko.sign.timestamps import DummyTimeStamper

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if stamper is None:
                return self.send_error(503)
            key = keys.PrivateKeyInfo.load(stamper.private_der)
            service = DummyTimeStamper(as_asn1(stamper.certificate), key, fixed_dt=moment)
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            return self.wfile.write(service.request_tsa_response(request).dump())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
