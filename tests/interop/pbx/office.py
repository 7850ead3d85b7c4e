"""The accounts, the dialplan and the calls that the tests of Asterisk share."""

import socket

from .asterisk import TRUNK_HOST, Asterisk
from .phones import Called, Calling, Play, pause

ADA, SPAMMER, PEST = "+12025550143", "+19005550100", "+12025550166"

# Each of these leads to something else in the dialplan, and all are the shop's.
NUMBERS = [f"1202555019{it}" for it in range(8)]
DESK, GROUP, QUEUE, MAILBOX, LOCAL_MAILBOX, LOCAL, PLAIN, PLAIN_QUEUE = NUMBERS
ANNS_OWN = "12025550201"
# What the shared book calls Ada, and what Ann's does.
SHARED, PRIVATE = "Ada Quill", "Dr. Secret"

WITHHELD = f"P-Asserted-Identity: <sip:{ADA}@trunk.example>\nPrivacy: id"

DIALPLAN = """[globals]
{settings}

[from-trunk]
exten => _[a-z0-9].,1,{incoming}
 same => n,Goto(routes,${{EXTEN}},1)

[routes]
exten => {DESK},1,Dial(PJSIP/201,30,${{CALLERID_DIAL}})
 same => n,Hangup()
exten => {GROUP},1,Dial(PJSIP/201&PJSIP/202,30,${{CALLERID_DIAL}})
exten => {QUEUE},1,Answer()
 same => n,Queue(support,${{CALLERID_QUEUE}})
exten => {MAILBOX},1,Goto(mailboxes,201,1)
exten => {LOCAL_MAILBOX},1,Dial(Local/201@mailboxes,30,${{CALLERID_DIAL}})
exten => {LOCAL},1,Dial(Local/201@desks&Local/202@desks,30,${{CALLERID_DIAL}})
exten => {PLAIN},1,Dial(PJSIP/201,30)
exten => {PLAIN_QUEUE},1,Queue(plain)
exten => {ANNS_OWN},1,Dial(PJSIP/201,30)
exten => trunk1,1,Dial(PJSIP/201,30)

[mailboxes]
exten => _20X,1,Dial(PJSIP/${{EXTEN}},1,${{CALLERID_DIAL}})
 same => n,VoiceMail(${{EXTEN}}@default)

[desks]
exten => _20X,1,Dial(PJSIP/${{EXTEN}},30,${{CALLERID_DIAL}})

[from-phones]
exten => _20X,1,{outgoing}
 same => n,Dial(PJSIP/${{EXTEN}},30,{options})
exten => _NXXXXXXXXX,1,{outgoing}
 same => n,Dial(PJSIP/${{EXTEN}}@trunk,30,${{CALLERID_DIAL}})

{more}
"""


class Office:
    def __init__(self, root, local, node, start, free_port, eventually, folder, short_folder):
        self.root, self.local, self.node, self.start, self.eventually = root, local, node, start, eventually
        self.folder, self.is_open, self.plays, self.server = folder, False, [], None
        self.asterisk = Asterisk(short_folder / "asterisk", free_port, start, eventually)
        self.http = f"127.0.0.1:{free_port()}"
        local("account", "set", "shop", "--mailbox=900@default", *(f"--own-number={it}" for it in NUMBERS))
        local("book", "set", "ann", "--private")
        local("account", "set", "ann", "--book=ann", "--own-number=201", f"--own-number={ANNS_OWN}")
        local("account", "set", "bob", "--own-number=202")
        local("contact", "add", SHARED, "--tel", ADA)
        local("contact", "add", PRIVATE, "--tel", ADA, "--book=ann")
        local("rule", "add", SPAMMER, "--action=decline")
        local("rule", "add", PEST, "--action=voicemail")

    def open(self, by="dialplan", *flags, settings=None, manager=str, context="from-trunk", **parts):
        """`by` is dialplan, monitor or both."""
        if not self.server:
            self.serve(*flags)
        shipped = {
            "incoming": "Gosub(callerid,s,1)",
            "outgoing": "Gosub(callerid,out,1(${EXTEN}))",
            "options": "${CALLERID_DIAL}",
            "more": f'#include "{self.root}/deploy/asterisk/extensions.conf"',
        }
        none = {"incoming": "NoOp()", "outgoing": "NoOp()", "options": "", "more": ""}
        parts = (none if by == "monitor" else shipped) | parts
        settings = settings or f"CALLERID_SERVER=http://{self.http}"
        dialplan = DIALPLAN.format(settings=settings, **parts, **globals())
        self.asterisk.configure(
            dialplan, manager((self.root / "deploy/asterisk/manager.conf").read_text()), context
        ).run()
        self.is_open = True
        if by != "dialplan":
            self.monitor("CHANGE-ME")
            self.eventually(lambda: self.health()["state"] == "MONITOR_STATE_CONNECTED")
        return self

    def serve(self, *flags):
        self.server = self.node(self.folder / "callerid.db", *flags, http=self.http)

    def monitor(self, secret):
        url = f"--url=ami://127.0.0.1:{self.asterisk.manager}"
        self.server.do("monitor", "set", "pbx", url, "--user=callerid", f"--password={secret}")

    def health(self):
        return self.server.rpc("get-monitor", name="pbx")["monitor"]["health"]

    def called(self):
        return Called(self.asterisk.port)

    def calling(self, number, caller=f'"WIRELESS CALLER" <sip:{ADA}@trunk.example>', name=""):
        return Calling(caller, number, self.asterisk.port, name)

    def desk(self, extension, number, name=""):
        return self.calling(number, f"<sip:{extension}@127.0.0.1>", name)

    def play(self, name, *steps):
        """Starts a phone, the `trunk` that calls in, or the `carrier` that takes outgoing calls."""
        host, port = TRUNK_HOST if name in ["trunk", "carrier"] else "127.0.0.1", self.asterisk.ports[name]
        self.plays.append(Play(self.start, self.folder, name, host, port, self.asterisk.port, steps))
        if steps[0].startswith("<recv"):
            self.eventually(lambda: is_taken(host, port))
        return self.plays[-1]

    def talks(self, number, length=1.5, headers="", **who):
        trunk = self.calling(number, **who)
        return self.play("trunk", trunk.dials(headers), trunk.is_answered(), pause(length), trunk.hangs_up())

    def rings(self, number=DESK, headers="", **who):
        """Rings 201 and gives up. It gives that phone."""
        phone, trunk = self.play("201", self.called().is_cancelled()), self.calling(number, **who)
        self.play("trunk", trunk.dials(headers), trunk.gives_up(0.3))
        self.finish()
        return phone

    def finish(self):
        for play in self.plays:
            play.finish()
        self.plays.clear()
        self.eventually(lambda: not self.is_open or self.asterisk.is_idle())

    def calls(self):
        return self.server.rpc("list-calls").get("calls", [])[::-1]

    def log(self):
        """Each entry once nothing is in progress, by account."""
        self.finish()
        self.eventually(lambda: self.calls() and self.server.metric("live_calls") == 0)
        return sorted(self.calls(), key=lambda call: call["account"])

    def entries(self):
        """Each as its account, its type, its title and who answered it."""
        return [
            (
                it["account"],
                it["type"].removeprefix("CALL_TYPE_").lower(),
                it["caller"]["title"],
                it.get("answeredBy", ""),
            )
            for it in self.log()
        ]


def seconds(call):
    return float(call["duration"].removesuffix("s"))


def is_taken(host, port):
    address = f"{socket.inet_aton(host)[::-1].hex()}:{port:04x}".upper()
    with open("/proc/net/udp") as table:
        return address in table.read()
