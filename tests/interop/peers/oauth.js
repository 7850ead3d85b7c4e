// oidc-provider with PKCE required and refresh tokens that rotate, and a list of people that takes its tokens.
// Arguments: the port, and a redirect URI beside any port of localhost.

import Provider from "oidc-provider";

const [port, ...others] = process.argv.slice(2);
const client = { client_secret: "hush hush+", token_endpoint_auth_method: "client_secret_post" };
const provider = new Provider(`http://127.0.0.1:${port}`, {
  clients: [
    { ...client, client_id: "daemon", grant_types: ["client_credentials"], response_types: [], redirect_uris: [] },
    {
      ...client,
      client_id: "desk",
      application_type: "native",
      grant_types: ["authorization_code", "refresh_token"],
      redirect_uris: ["http://localhost/", ...others],
    },
  ],
  features: { clientCredentials: { enabled: true } },
  pkce: { required: () => true },
  rotateRefreshToken: true,
});

const issued = [];
provider.on("refresh_token.saved", (token) => issued.push(token));
provider.use(async (context, next) => {
  if (context.path === "/people") {
    const bearer = context.get("authorization").replace("Bearer ", "");
    const token = (await provider.AccessToken.find(bearer)) ?? (await provider.ClientCredentials.find(bearer));
    context.status = token ? 200 : 401;
    context.body = token ? [{ id: 1, name: `Friend of ${token.accountId ?? "nobody"}`, tel: "+12025550143" }] : {};
  } else if (context.path === "/issued") {
    context.body = issued.map((token) => token.jti);
  } else if (context.path === "/revoke") {
    await (await provider.Grant.find(issued.at(-1).grantId)).destroy();
    context.status = 204;
  } else {
    await next();
    // Its pages would fetch a font from outside.
    if (typeof context.body === "string") context.body = context.body.replace(/@import [^;]*;/g, "");
  }
});
provider.listen(Number(port), "127.0.0.1");
