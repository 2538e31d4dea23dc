// Requests to `rcpp serve`. Their addresses are relative, so each carries the token.

/** Its `status` is 0 if the server did not answer. */
export class Refusal extends Error {
  constructor(status, text) {
    super(text);
    this.status = status;
  }
}

async function send(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Refusal(0, "rcpp does not answer. If it has ended, start it again, and open the address that it prints.");
  });
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

export const get = async path => (await send(path)).json();
export const getBytes = async path => (await send(path)).blob();
export const post = async (path, json = {}) => (await send(path, {method: "POST", body: JSON.stringify(json)})).json();
export const upload = async bytes => (await (await send("orders", {method: "POST", body: bytes})).json()).id;

/** The version, the presets, the fields of a column, the limits, and the latest search. */
export const start = await get("start");
