"""SIPp as a trunk or a phone: the steps of a call, and a process that plays them."""

import re
import subprocess

VIA = "Via: SIP/2.0/UDP [local_ip]:[local_port];branch={}\nMax-Forwards: 70"
CONTACT = "Contact: <sip:sipp@[local_ip]:[local_port]>"
EMPTY = "Content-Length: 0\n"
SDP = """Content-Type: application/sdp
Content-Length: [len]

v=0
o=- 1 {version} IN IP4 [local_ip]
s=-
c=IN IP4 [local_ip]
t=0 0
m=audio [media_port] RTP/AVP 0
a={direction}
"""
OFFER = SDP.format(version=1, direction="sendrecv")


def send(*lines):
    return "<send><![CDATA[\n" + "\n".join(filter(None, lines)) + "\n]]></send>"


def keep(**headers):
    """Keeps the values of headers in variables."""
    each = (
        f'<ereg regexp="[^ ].*" search_in="hdr" header="{it}:" assign_to="{name}"/>'
        for name, it in headers.items()
    )
    return f"<action>{''.join(each)}</action>", f'<Reference variables="{",".join(headers)}"/>'


def recv(what, optional=False, **kept):
    kind, (action, reference) = (
        "response" if isinstance(what, int) else "request",
        keep(**kept) if kept else ("", ""),
    )
    return f'<recv {kind}="{what}" optional="{str(optional).lower()}">{action}</recv>{reference}'


def pause(seconds):
    return f'<pause milliseconds="{int(seconds * 1000)}"/>'


def reply(status, body=EMPTY):
    return send(
        f"SIP/2.0 {status} X",
        "[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]",
        CONTACT,
        body,
    )


class Dialog:
    """One call of a party. A second one in the same play needs a name, which SIPp takes as a prefix of its Call-ID."""

    def __init__(self, name=""):
        self.name, self.number, self.is_routed = name, 1, False
        self.call_id, self.far = f"{name}///[call_id]" if name else "[call_id]", f"[$far{name}]"

    def request(self, method, *rest, far=None, is_new=True):
        self.number += is_new
        branch = f"z9hG4bK{self.name}{self.number}{'a' if method == 'ACK' and not far else ''}[pid]"
        head = (
            f"From: {self.near}\nTo: {far or self.far}\nCall-ID: {self.call_id}\nCSeq: {self.number} {method}"
        )
        uri, route = (self.uri, "") if far or not self.is_routed else ("[next_url]", "[routes]")
        return send(f"{method} {uri} SIP/2.0", VIA.format(branch), route, head, CONTACT, *(rest or [EMPTY]))

    def hangs_up(self):
        return self.request("BYE") + recv(200)

    def is_hung_up(self):
        return recv("BYE") + reply(200)

    def holds(self):
        held = self.request("INVITE", SDP.format(version=2, direction="sendonly"))
        return held + recv(100, True) + recv(200) + self.request("ACK", is_new=False)

    def transfers(self, number, replacing=None):
        """Blindly, or to the party of another dialog."""
        replaces = (
            replacing and f"?Replaces={replacing.name}%2F%2F%2F[call_id]%3Bto-tag%3D[$tag]%3Bfrom-tag%3Dnear"
        )
        target = f"Refer-To: <sip:{number}@127.0.0.1{replaces or ''}>\nRefer-Sub: false"
        return self.request("REFER", target, EMPTY) + recv(200)

    def is_updated(self):
        """Asterisk tells of a new party, with an INVITE."""
        return recv("INVITE") + reply(200, OFFER) + recv("ACK")

    def may_be_updated(self):
        """It needs no INVITE if it knew of the party in time for its answer."""
        update = self.is_updated().replace("<recv ", '<recv timeout="2000" ontimeout="updated" ', 1)
        return update + '<label id="updated"/>'


class Calling(Dialog):
    def __init__(self, caller, number, port, name=""):
        super().__init__(name)
        self.near, self.uri = f"{caller};tag=near", f"sip:{number}@127.0.0.1:{port}"

    def dials(self, headers=""):
        return self.request("INVITE", headers, OFFER, far=f"<{self.uri}>") + recv(100, True)

    def hears(self, status):
        """A response that begins the dialog."""
        tag = '<ereg regexp="tag=([^;]*)" search_in="hdr" header="To:" assign_to="whole,tag"/></action>'
        response = recv(status, **{f"far{self.name}": "To"}).replace("</action>", tag)
        return response + '<Reference variables="whole,tag"/>'

    def is_answered(self):
        answer, self.is_routed = self.hears(200).replace("<recv ", '<recv rrs="true" '), True
        progress = "".join(recv(status, True) for status in [180, 181, 180, 183])
        return progress + answer + self.request("ACK", is_new=False)

    def is_refused(self, status):
        refusal = recv(status, **{f"far{self.name}": "To"})
        return recv(180, True) + refusal + self.request("ACK", far=self.far, is_new=False)

    def gives_up(self, seconds):
        cancel = self.request("CANCEL", far=f"<{self.uri}>", is_new=False)
        return recv(180) + pause(seconds) + cancel + recv(200) + self.is_refused(487)


class Called(Dialog):
    def __init__(self, port):
        super().__init__()
        self.near, self.uri = "[$near];tag=called", f"sip:asterisk@127.0.0.1:{port}"

    def respond(self, status, body=EMPTY):
        head = f"[$via]\nFrom: {self.far}\nTo: {self.near}\nCall-ID: [call_id]\nCSeq: [$cseq]"
        return send(f"SIP/2.0 {status} X", head, CONTACT, body)

    def rings(self):
        # Behind a proxy there are several Vias, and a route that has to go back.
        path = '<ereg regexp="(Record-Route: [^[:cntrl:]]*..)?(Via: [^[:cntrl:]]*..)*Via: [^[:cntrl:]]*" search_in="msg" assign_to="via"/>'
        invite = recv("INVITE", far="From", near="To", cseq="CSeq").replace("</action>", f"{path}</action>")
        return invite + self.respond(180)

    def answers(self, after=0.3):
        return self.rings() + pause(after) + self.respond(200, OFFER) + recv("ACK")

    def refuses(self, status):
        return self.rings() + self.respond(status) + recv("ACK")

    def forwards(self, number):
        return self.refuses(302).replace(CONTACT, f"Contact: <sip:{number}@127.0.0.1>")

    def is_cancelled(self):
        return self.rings() + recv("CANCEL") + reply(200) + self.respond(487) + recv("ACK")


class Play:
    """SIPp, playing one call."""

    def __init__(self, start, folder, name, host, port, pbx_port, steps):
        scenario, self.trace, self.errors = (folder / f"{name}.{it}" for it in ["xml", "trace", "errors"])
        scenario.write_text(f'<?xml version="1.0"?>\n<scenario>{"".join(steps)}</scenario>')
        self.trace.write_text("")
        local = ["-i", host, "-bind_local", "-p", str(port), "-mi", host, "-ci", "127.0.0.1", "-nostdin"]
        logs = ["-trace_msg", "-message_file", self.trace, "-trace_err", "-error_file", self.errors]
        command = [
            "sipp",
            f"127.0.0.1:{pbx_port}",
            "-sf",
            scenario,
            "-m",
            "1",
            "-timeout",
            "20",
            "-timeout_error",
        ]
        self.process = start(*command, *local, *logs, stdout=subprocess.DEVNULL)

    def finish(self):
        status = self.process.wait(timeout=60)
        assert status == 0, self.errors.read_text() if self.errors.exists() else self.heard()

    def heard(self):
        return self.trace.read_text(errors="replace")

    def names(self):
        """The names that it was shown for the other party, in order."""
        names = re.findall(r'^P-Asserted-Identity: "([^"]*)"', self.heard(), re.MULTILINE)
        return list(dict.fromkeys(names))
