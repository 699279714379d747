// Talks to the local server, and moves files in and out of the page.

import { element } from "./elements.js";

const LARGEST_FILE = 20 * 1024 * 1024;

export class Refusal extends Error {
  constructor(message, field = "") {
    super(message);
    this.field = field;
  }
}

export async function ask(route, body, signal) {
  const request = body ? { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } : {};
  const response = await fetch(`api/${route}`, { ...request, signal }).catch((error) => {
    throw error.name === "AbortError" ? error : new Refusal("Hoistwright does not answer. Start it again with: hoistwright serve");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  throw new Refusal(refusal.message ?? `The request failed (${response.status}). The terminal may say why.`, refusal.field);
}

export async function download(route, body, name) {
  const address = URL.createObjectURL(await (await ask(route, body)).blob());
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function asBase64(file, field) {
  return new Promise((resolve, reject) => {
    if (file.size > LARGEST_FILE) return reject(new Refusal(`${file.name} is larger than the limit of 20 MB.`, field));
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(new Refusal(`${file.name} cannot be read.`, field));
    reader.readAsDataURL(file);
  });
}
