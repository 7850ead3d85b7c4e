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
    label: "Asterisk, with screening",
    door: "agi",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "In extensions.conf, before Dial() where the trunk's calls arrive",
        ` same => n,AGI(${url}/?${query})
 same => n,ExecIf($["\${CALLERID_ACTION}" = "busy" | "\${CALLERID_ACTION}" = "voicemail"]?Hangup(17))
 same => n,ExecIf($["\${CALLERID_ACTION}" = "unreachable" | "\${CALLERID_ACTION}" = "ignore"]?Hangup(20))
 same => n,ExecIf($["\${CALLERID_ACTION}" = "decline"]?Hangup(21))`,
      ],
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
        ["Query. Then choose the source in your inbound route", `${query}&number=[NUMBER]&name=[NAME]`],
      ];
    },
  },
  {
    label: "FreeSWITCH or FusionPBX",
    door: "http",
    scope: "SCOPE_LOOKUP",
    steps: ({ url, query }) => [
      [
        "In cidlookup.conf.xml, for mod_cidlookup",
        `<param name="url" value="${url}/ring?${query.replaceAll("&", "&amp;")}&amp;number=\${caller_id_number}"/>
<param name="cache" value="false"/>`,
      ],
      [
        "First in dialplan/public",
        `<extension name="callerid" continue="true">
  <condition field="\${privacy_hide_number}" expression="^true$" break="on-true"/>
  <condition field="\${cidlookup(\${caller_id_number})}" expression="^(?!UNKNOWN$|-ERR)(.+)$">
    <action application="set" data="effective_caller_id_name=$1"/>
  </condition>
</extension>`,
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
      ["Fetch this on ring, and show the reply as the name", `${url}/ring?${query}&number=NUMBER&name=NAME`],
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
];
