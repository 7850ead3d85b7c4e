"""Real receivers of notices: aiosmtpd and Mosquitto."""

import email
import email.policy
import json
import queue
import socket
import ssl
import subprocess
import threading

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

LOGIN = ["--user=callerid", "--password=hush-hush"]


def certificate(folder):
    """Makes cert.pem and key.pem, for 127.0.0.1."""
    line = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem"
        " -subj /CN=peer -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE"
    )
    subprocess.run(line.split(), cwd=folder, check=True, capture_output=True, timeout=60)
    return folder / "cert.pem", folder / "key.pem"


class MailServer:
    """`security` is none, starttls or smtps. With either kind of TLS it wants a login."""

    def __init__(self, port, folder, security="none"):
        self.mails, self.options, self.port, self.controller = [], {}, port, None
        self.url = f"{'smtps' if security == 'smtps' else 'smtp'}://127.0.0.1:{port}?to=desk@example.com"
        if security != "none":
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(*certificate(folder))
            self.options = {"authenticator": self.check, "auth_required": security == "starttls"} | (
                {"tls_context": context, "require_starttls": True}
                if security == "starttls"
                else {"ssl_context": context, "auth_require_tls": False}
            )

    def start(self):
        self.controller = Controller(self, "127.0.0.1", self.port, ready_timeout=30, **self.options)
        self.controller.start()
        return self

    def stop(self):
        if self.controller:
            self.controller.stop()

    def check(self, _server, _session, _envelope, _mechanism, login):
        return AuthResult(success=login == (b"callerid", b"hush-hush"), handled=False)

    async def handle_RCPT(self, _server, _session, envelope, address, _options):
        if address.startswith("gone@"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, _server, _session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        mail.recipients = envelope.rcpt_tos
        self.mails.append(mail)
        return "250 Queued"

    def subjects(self):
        return [mail["Subject"] for mail in self.mails]


class Mosquitto:
    """It has a plain port for anyone, and one with TLS that wants a login."""

    def __init__(self, start, free_port, eventually, folder):
        self.start, self.eventually, self.port, self.tls_port = start, eventually, free_port(), free_port()
        self.certificate, key = certificate(folder)
        passwords = ["mosquitto_passwd", "-c", "-b", folder / "passwords", "callerid", "hush-hush"]
        subprocess.run(passwords, check=True, timeout=60)
        (folder / "mosquitto.conf").write_text(
            f"user root\nper_listener_settings true\nlistener {self.port} 127.0.0.1\nallow_anonymous true\n"
            f"listener {self.tls_port} 127.0.0.1\ncertfile {self.certificate}\nkeyfile {key}\n"
            f"password_file {folder / 'passwords'}\n"
        )
        self.where = ["-h", "127.0.0.1", "-p", str(self.port)]
        self.run()

    def run(self):
        self.process = self.start("mosquitto", "-c", "mosquitto.conf")
        self.eventually(lambda: socket.create_connection(("127.0.0.1", self.tls_port)).close() is None)

    def publish(self, topic, payload, *flags):
        subprocess.run(
            ["mosquitto_pub", *self.where, "-t", topic, "-m", payload, *flags], check=True, timeout=60
        )

    def retained(self):
        listen = [
            "mosquitto_sub",
            *self.where,
            "-t",
            "homeassistant/#",
            "-F",
            "%j",
            "--retained-only",
            "-W",
            "1",
        ]
        lines = subprocess.run(
            listen, capture_output=True, text=True, timeout=60, check=False
        ).stdout.splitlines()
        return [json.loads(json.loads(line)["payload"]) for line in lines]

    def subscribe(self, topic):
        """Gives a function that waits for the next message, as its topic and its JSON."""
        self.publish("ready", "{}", "-r")
        listen = ["mosquitto_sub", *self.where, "-t", topic, "-t", "ready"]
        process, lines = self.start(*listen, "-F", "%j", stdout=subprocess.PIPE), queue.Queue()
        threading.Thread(
            target=lambda: [lines.put(json.loads(it)) for it in process.stdout], daemon=True
        ).start()
        while lines.get(timeout=30)["topic"] != "ready":
            pass

        def receive():
            message = lines.get(timeout=30)
            return message["topic"], json.loads(message["payload"])

        return receive
