"""The summary of a day's Postfix log, against pflogsumm, and of 1 GB of it."""
import random, shutil, statistics, subprocess, time
from inputs import run

# Of 100 mails, this many meet each reply. A deferred one goes through at its third attempt.
FATES = {"sent": 91, "unknown": 3, "full": 1, "blocked": 1, "deferred": 4}
REPLIES = {
    "unknown": ("5.1.1", "bounced", "550 5.1.1 <{to}>: Recipient address rejected: User unknown"),
    "full": ("5.2.2", "bounced", "552 5.2.2 <{to}>: Mailbox full"),
    "blocked": ("5.7.1", "bounced", "554 5.7.1 Service unavailable; Client host [198.51.100.7] blocked using zen.spamhaus.org"),
    "deferred": ("4.7.1", "deferred", "451 4.7.1 <{to}>: Greylisted, try again later"),
}


def day(mails):
    """Yields the lines of each mail as Postfix writes them, with a refused stranger for every tenth."""
    dice = random.Random(6533)
    for number in range(mails):
        second = number * 86_400 // mails
        start = f"Dec 15 {second // 3600:02}:{second // 60 % 60:02}:{second % 60:02} mail postfix"
        id, domain = f"4A{number:09X}", f"example{dice.randrange(2000)}.com"
        to, host = f"user{dice.randrange(mails)}@{domain}", f"mx.{domain}[192.0.2.{dice.randrange(250)}]"
        attempt = f"{start}/smtp[77]: {id}: to=<{to}>, relay={host}:25, delay=0.9, delays=0.1/0/0.3/0.5"
        lines = [
            f"{start}/smtpd[12]: connect from app.example.org[10.0.0.5]",
            f"{start}/smtpd[12]: {id}: client=app.example.org[10.0.0.5]",
            f"{start}/cleanup[13]: {id}: message-id=<{number}.{second}@example.org>",
            f"{start}/qmgr[14]: {id}: from=<sender{dice.randrange(200)}@example.org>, size=18211, nrcpt=1 (queue active)",
            f"{start}/smtpd[12]: disconnect from app.example.org[10.0.0.5] ehlo=1 mail=1 rcpt=1 data=1 quit=1 commands=5",
        ]
        [fate] = dice.choices(list(FATES), FATES.values())
        if fate != "sent":
            code, status, reply = REPLIES[fate]
            said = f"host {host} said: {reply.format(to=to)} (in reply to RCPT TO command)"
            lines += [f"{attempt}, dsn={code}, status={status} ({said})"] * (2 if fate == "deferred" else 1)
        if fate in ("sent", "deferred"):
            lines.append(f"{attempt}, dsn=2.0.0, status=sent (250 2.0.0 Ok: queued as 9B{number:09X})")
        lines.append(f"{start}/qmgr[14]: {id}: removed")
        if number % 10 == 0:
            lines.append(
                f"{start}/smtpd[15]: NOQUEUE: reject: RCPT from unknown[203.0.113.{dice.randrange(250)}]: 550 5.1.1 "
                f"<x{number}@example.org>: Recipient address rejected: User unknown in local recipient table; "
                f"from=<s{number}@example.net> to=<x{number}@example.org> proto=ESMTP helo=<example.net>"
            )
        yield "".join(line + "\n" for line in lines).encode()


def measure(inputs):
    path = inputs.file("day.log", b"".join(day(100_000)))
    ours = statistics.median(run(inputs.program, "show", "--summary", path).seconds for _ in range(5))
    print(f"a day of 100,000 mails: {ours:.2f} s")
    if shutil.which("pflogsumm"):
        times = []
        for _ in range(3):
            start = time.perf_counter()
            subprocess.run(["pflogsumm", path], stdout=subprocess.DEVNULL, check=True)
            times.append(time.perf_counter() - start)
        print(f"pflogsumm: {statistics.median(times):.2f} s, which is {statistics.median(times) / ours:.1f} times as long")
    with open(path, "wb") as log:
        log.writelines(day(1_350_000))
    whole = run(inputs.program, "show", "--summary", path)
    print(f"{path.stat().st_size / 1e9:.1f} GB: {whole.seconds:.1f} s, {whole.peak_mb:.0f} MB")
