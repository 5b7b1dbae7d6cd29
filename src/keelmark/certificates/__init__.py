"""Issuing a certificate, and verifying and replaying one."""
