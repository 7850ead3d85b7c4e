// What to put into each kind of PBX or phone. The manual's pages say more, and `deploy/` has whole files.

/**
 * @typedef {object} Recipe
 * @property {string} label
 * @property {string} door The one that it needs.
 * @property {"SCOPE_LOOKUP" | "SCOPE_READ"} [scope] What its token needs, if it can send one.
 * @property {(to: { url: string, query: string, key: string, account: string }) => [string, string][]} steps
 */

/** @type {Recipe[]} */
export const RECIPES = [
  {
    label: "Asterisk",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, key, account }) => [
      [
        "In the [globals] of extensions.conf",
        `CALLERID_SERVER=${url}\nCALLERID_KEY=${key}${account && `\nCALLERID_ACCOUNT=${account}`}`,
      ],
      ["At its end, with deploy/asterisk/extensions.conf saved beside it as callerid.conf", "#include callerid.conf"],
      ["Before Dial(), where the trunk's calls arrive", " same => n,Gosub(callerid,s,1)"],
      ["Before Dial(), where your phones' calls arrive", ` same => n,Gosub(callerid,out,1(\${EXTEN}))`],
      ["Among the options of every Dial()", `\${CALLERID_DIAL}`],
    ],
  },
  {
    label: "Asterisk, by FastAGI",
    door: "agi",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "Before Dial(), where the trunk's calls arrive. Asterisk waits for FastAGI without a limit, and it tells of no end",
        ` same => n,AGI(${url}/?${query})
 same => n,ExecIf($["\${CALLERID_ACTION}" = "busy" | "\${CALLERID_ACTION}" = "voicemail"]?Hangup(17))
 same => n,ExecIf($["\${CALLERID_ACTION}" = "unreachable" | "\${CALLERID_ACTION}" = "ignore"]?Hangup(20))
 same => n,ExecIf($["\${CALLERID_ACTION}" = "decline"]?Hangup(21))`,
      ],
    ],
  },
  {
    label: "FreePBX",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "Add deploy/freepbx/extensions_custom.conf to the file of that name, with these in place of its first two steps",
        `exten => _[!-~]!,1,Set(CALLERID_CALL=${query}&call_id=\${CHANNEL(linkedid)}&called_number=\${URIENCODE(\${EXTEN})})
 same => n,Set(CALLERID_SERVER=${url})`,
      ],
      ["Set the trunk's context to", "from-trunk-callerid"],
    ],
  },
  {
    label: "FreePBX, names only",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps({ url, query }) {
      const { protocol, hostname, port, pathname } = new URL(`${url}/ring`);
      const type = protocol === "https:" ? "HTTPS" : "HTTP";
      return [
        [`Under Admin, CallerID Lookup Sources, add one of the type ${type} with caching off. Its host`, hostname],
        ["Port", port || (type === "HTTPS" ? "443" : "80")],
        ["Path", pathname],
        [
          "Query. Then choose the source in your inbound route",
          `${query}&called_number=\${FROM_DID}&call_id=[UNIQUEID]&number=[NUMBER]&name=[NAME]`,
        ],
      ];
    },
  },
  {
    label: "FreeSWITCH",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "Load mod_curl, and copy deploy/freeswitch/00_callerid.xml into dialplan/public, with these in place of its first two actions",
        `<action application="set" inline="true" data="callerid_server=${url}"/>
<action application="set" inline="true" data="callerid_call=${query.replaceAll("&", "&amp;")}&amp;call_id=\${uuid}&amp;called_number=\${url_encode(\${destination_number})}"/>`,
      ],
    ],
  },
  {
    label: "Kamailio",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "After the modules' settings, with deploy/kamailio/callerid.cfg beside it",
        `#!define CALLERID_URL "${url}/ring?${query}"\ninclude_file "callerid.cfg"`,
      ],
      ["Before record_route() and t_relay()", "route(CALLERID);"],
    ],
  },
  {
    label: "Any PBX that can fetch a URL",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "Fetch this on ring, and show the reply as the name",
        `${url}/ring?${query}&call_id=ID&called_number=CALLED&number=NUMBER&name=NAME`,
      ],
      ["When the call is answered", `${url}/answered?${query}&call_id=ID&called_number=CALLED&by=EXTENSION`],
      ["When it is over", `${url}/ended?${query}&call_id=ID&called_number=CALLED`],
      ["To see a call appear under Calls", `curl '${url}/ring?${query}&number=%2B12025550143'`],
    ],
  },
  {
    label: "A session border controller",
    door: "sip",
    steps: ({ url }) => [
      [
        "Ask this redirect server about each INVITE. Admit the sender's address with the setting allow-from",
        url.replace("://", ":"),
      ],
    ],
  },
  {
    label: "Desk phones, by LDAP",
    door: "ldap",
    scope: "SCOPE_READ",
    steps: ({ url, key, account }) => [
      ["Server", url],
      ["Base", `${account && `ou=${account},`}dc=callerid`],
      ["Password, with any user name", key || "anything"],
      ["Number filter", "(|(telephoneNumber=%)(mobile=%))"],
      ["Name filter", "(|(cn=%*)(sn=%*))"],
      ["Name filter on a Yealink", "(cn=%)"],
    ],
  },
  {
    label: "Desk phones, by remote phonebook",
    door: "http",
    scope: "SCOPE_READ",
    steps: ({ url, query }) =>
      ["Yealink", "Snom", "Fanvil", "Cisco"].map((vendor) => [
        vendor,
        `${url}/phonebook/${vendor.toLowerCase()}.xml?${query}`,
      ]),
  },
  {
    label: "Mobiles, by CardDAV",
    door: "http",
    scope: "SCOPE_READ",
    steps: ({ url, key, account }) => [
      ["Server, for a CardDAV account on an iPhone, or in DAVx5 on Android", `${url}/carddav/`],
      ["User name", account],
      ["Password. A phone keeps its copy of the contacts after this token is removed", key || "anything"],
    ],
  },
];
