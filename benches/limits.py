"""Hostile shapes at and past the limits, each under `ulimit -v`."""
import functools, gzip, io, itertools, zipfile
from inputs import run

ADDRESS_SPACE_KB = 2 << 20
MIB = 1 << 20
HEAD = b"From: MAILER-DAEMON@example.net\nSubject: Undeliverable\n"
STATUS = b"Reporting-MTA: dns; mx.example.net\n\nFinal-Recipient: rfc822; a@example.com\nAction: failed\nStatus: 5.1.1\n"


def filled(piece, size=250 * MIB):
    return piece * (size // len(piece))


def shapes():
    yield "a 300 MiB message", HEAD + b"\n" + filled(b"text\n", 300 * MIB)
    yield "a 300 MiB message in an mbox", b"From a Tue Dec 15 09:30:00 2026\n" + HEAD + b"\n" + filled(b"a line of text\n", 300 * MIB)
    yield "100,000 nested messages", HEAD + b"Content-Type: message/rfc822\n\n" * 100_000
    nested = b"".join(b"Content-Type: multipart/mixed; boundary=b%d.\n\n--b%d.\n" % (n, n) for n in range(100))
    yield "100 nested multiparts around 250 MiB", HEAD + nested + b"\n" + filled(b"a line of text\n")
    encoded = b"Content-Type: message/global\nContent-Transfer-Encoding: quoted-printable\n\n"
    yield "60 nested encodings around 100 MiB", HEAD + encoded * 60 + b"\n" + filled(b"a line of text\n", 100 * MIB)
    yield "10 million parts", HEAD + b"Content-Type: multipart/mixed; boundary=b\n\n" + b"--b\n\nx\n" * 10_000_000
    yield "300,000 recipients", STATUS + b"\nFinal-Recipient: rfc822; a@example.com\nAction: failed\nStatus: 5.1.1\n" * 300_000
    yield "300,000 recipients in prose", HEAD + b"\n" + b"".join(b"<u%d@example.com>: 550 unknown user\n" % n for n in range(300_000))
    yield "300,000 recipients in JSON", b"".join(b'{"email":"u%d@example.com","event":"bounce"}\n' % n for n in range(300_000))
    yield "250 MiB of small JSON objects", filled(b'{"a":{}}')
    yield "250 MiB of header fields", HEAD + filled(b"a:\n")
    yield "250 MiB of empty lines", HEAD + filled(b"\n") + b"x"
    yield "250 MiB of addresses in one field", HEAD + b"X-Failed-Recipients: " + filled(b"a@b.c,") + b"\n\nx"
    yield "a 250 MiB address", STATUS + b"Original-Recipient: utf-8; " + filled(b"\\x{E9}(a)") + b"@example.com\n"
    yield "a 250 MiB diagnostic", STATUS + b"Diagnostic-Code: smtp; " + filled(b"550 5.1.1 \xff ") + b"\n"
    yield "a 250 MiB subject", b"From: a@example.org\nSubject: " + filled(b"=?utf-8?q?a ") + b"\n\nx"
    yield "250 MiB of prose on one line", HEAD + b"\n" + filled(b"to a@b.c (")
    yield "250 MiB of HTML", HEAD + b"Content-Type: text/html\n\n" + filled(b"<pre><div>&amp;")


def zipped(entries):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in entries:
            archive.writestr(name, data)
    return packed.getvalue()


def archives():
    large = gzip.compress(HEAD + b"\n" + filled(b"text\n", 300 * MIB))
    yield "a 300 MiB message in a .gz", large
    yield "a .zip of 150,000 entries", zipped((f"{number}.eml", STATUS) for number in range(150_000))
    yield "20 nested archives", functools.reduce(lambda inner, _: zipped([("inner.zip", inner)]), range(20), STATUS)
    yield "a .gz in a .gz that unpacks to 30 GB", gzip.compress(gzip.compress(b"From a Tue Dec 15 09:30:00 2026\n" + HEAD) + large * 100)
    with zipfile.ZipFile(stored := io.BytesIO(), "w") as archive:
        archive.writestr("a.eml", HEAD + b"\n" + filled(b"text\n", 100 * MIB))
    yield "three zips of 100 MiB in a .zip", zipped((f"{number}.zip", stored.getvalue()) for number in range(3))


def measure(inputs):
    for file, (name, data) in itertools.chain(zip(itertools.repeat("shape.eml"), shapes()), zip(itertools.repeat("shape.zip"), archives())):
        path = inputs.file(file, data)
        result = run("bash", "-c", f'ulimit -v {ADDRESS_SPACE_KB}; exec "$0" show --json "$1"', inputs.program, path)
        print(f"{name}: {result.seconds:.1f} s, {result.peak_mb:.0f} MB, exit {result.code} {result.error.rpartition(': ')[2]}", flush=True)
