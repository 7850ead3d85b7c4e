"""Debian's Asterisk on loopback, with a trunk and the phones 201 to 203."""

import os
import socket
import subprocess
from pathlib import Path

TREE = Path(os.environ.get("ASTERISK_TREE") or Path(__file__).parents[3] / "target/asterisk")
PHONES = ["201", "202", "203"]
TRUNK_HOST = "127.0.0.2"

MODULES = """
res_pjproject res_sorcery_config res_sorcery_memory res_sorcery_astdb res_timing_timerfd res_rtp_asterisk res_pjsip
res_pjsip_session res_pjsip_pubsub res_pjsip_sdp_rtp res_pjsip_caller_id res_pjsip_header_funcs res_pjsip_refer
res_pjsip_rfc3326 res_pjsip_endpoint_identifier_ip res_pjsip_endpoint_identifier_user chan_pjsip res_curl res_speech res_agi
bridge_simple bridge_holding bridge_builtin_features codec_ulaw codec_gsm format_gsm format_pcm pbx_config app_dial app_exec
app_stack app_queue app_voicemail app_verbose func_callerid func_channel func_curl func_cut func_global func_logic func_module
func_strings func_uri"""

DIRECTORIES = """[directories]
astetcdir => {folder}
astmoddir => {modules}
astdatadir => {tree}/usr/share/asterisk
astvarlibdir => {folder}
astdbdir => {folder}
astkeydir => {folder}
astspooldir => {folder}
astrundir => {folder}
astlogdir => {folder}
[options]
defaultlanguage = en_US_f_Allison
verbose = 3
"""

ENDPOINT = """
[{name}]
type = endpoint
context = {context}
aors = {name}
allow = ulaw
direct_media = no
media_address = 127.0.0.1
bind_rtp_to_media_address = yes
timers = no
{more}
[{name}]
type = aor
contact = sip:{name}@{host}:{port}
"""


class Asterisk:
    """It needs no root and no chroot: the tree's own loader runs it with the tree's libraries."""

    def __init__(self, folder, free_port, start, eventually):
        self.folder, self.start, self.eventually = folder, start, eventually
        self.port, self.manager = free_port(), free_port()
        self.ports = {name: free_port() for name in [*PHONES, "trunk", "carrier"]}
        folder.mkdir()

    def configure(self, dialplan, manager, trunk_context):
        [modules] = {it.parent for it in TREE.glob("usr/lib/**/asterisk/modules/chan_pjsip.so")}
        phones = [
            ENDPOINT.format(
                name=it,
                context="from-phones",
                host="127.0.0.1",
                port=self.ports[it],
                more=f"callerid = Desk <{it}>\nsend_pai = yes",
            )
            for it in PHONES
        ]
        trunk = ENDPOINT.format(
            name="trunk",
            context=trunk_context,
            host=TRUNK_HOST,
            port=self.ports["carrier"],
            more="trust_id_inbound = yes",
        )
        files = {
            "asterisk": DIRECTORIES.format(folder=self.folder, tree=TREE, modules=modules),
            "modules": "[modules]\nautoload = no\n" + "".join(f"load = {it}.so\n" for it in MODULES.split()),
            "logger": "[logfiles]\nfull = notice,warning,error,verbose(3)\n",
            "pjsip": f"[udp]\ntype = transport\nbind = 127.0.0.1:{self.port}\n{''.join(phones)}{trunk}"
            f"[trunk]\ntype = identify\nendpoint = trunk\nmatch = {TRUNK_HOST}\n",
            "manager": manager.replace("5038", str(self.manager)),
            "extensions": dialplan,
            "queues": "[support]\nstrategy = ringall\nmembergosub = callerid-answered\nmember = PJSIP/201\nmember = PJSIP/202\n"
            "[plain]\nmember = PJSIP/201\n",
            "voicemail": "[general]\nformat = gsm\n[default]\n201 = 1,Ann\n900 = 1,Shop\n",
            "features": "[general]\npickupexten = *8\n",
            "rtp": "[general]\nrtpstart = 12000\nrtpend = 14000\n",
        }
        files["pjsip"] = files["pjsip"].replace(
            "send_pai = yes", "send_pai = yes\ncall_group = 1\npickup_group = 1"
        )
        for name, text in files.items():
            (self.folder / f"{name}.conf").write_text(text)
        return self

    def command(self, *words):
        libraries = [*TREE.glob("lib/*-linux-gnu"), *TREE.glob("usr/lib/*-linux-gnu"), TREE / "usr/lib"]
        loader = next(loader for it in libraries for loader in it.glob("ld-linux*"))
        path = ":".join(map(str, libraries))
        return [
            loader,
            "--library-path",
            path,
            TREE / "usr/sbin/asterisk",
            "-C",
            self.folder / "asterisk.conf",
            *words,
        ]

    def run(self):
        (self.folder / "full").write_text("")
        quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.process = self.start(*self.command("-f"), **quiet)
        self.eventually(lambda: "Asterisk Ready" in self.log())
        socket.create_connection(("127.0.0.1", self.manager)).close()
        return self

    def kill(self):
        self.process.kill()
        self.process.wait()

    def log(self):
        return (self.folder / "full").read_text(errors="replace")

    def is_idle(self):
        said = subprocess.check_output(self.command("-rx", "core show channels count"), text=True, timeout=30)
        return said.startswith("0 active channels")
