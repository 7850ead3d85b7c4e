// What tsdav finds at a CardDAV server, as JSON. Arguments: the server, the user, the password, and a sync token.

import { createDAVClient } from "tsdav";

const [serverUrl, username, password, syncToken = ""] = process.argv.slice(2);
const client = await createDAVClient({
  serverUrl,
  credentials: { username, password },
  authMethod: "Basic",
  defaultAccountType: "carddav",
});
const [addressBook] = await client.fetchAddressBooks();
const cards = await client.fetchVCards({ addressBook });
const changes = await client.syncCollection({
  url: addressBook.url,
  props: { "d:getetag": {} },
  syncLevel: 1,
  syncToken,
});
console.log(
  JSON.stringify({
    token: addressBook.syncToken,
    cards: cards.map((card) => card.data),
    changes: changes.filter((it) => it.href?.endsWith(".vcf")).map((it) => it.status),
    isRefused: changes.some((it) => it.status === 403),
  }),
);
