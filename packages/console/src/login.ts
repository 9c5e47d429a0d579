import { createHash } from "node:crypto";
import { ROLES } from "@shardwright/schema/config";
import { Hono } from "hono";
import { html, raw } from "hono/html";
import type { Door, Env } from "./access.ts";
import type { Subject } from "./subject.ts";

const STYLE = `
:root{color-scheme:light dark;font:14px/1.5 system-ui,sans-serif;--line:#8885}
body{margin:0;min-height:100vh;display:grid;place-items:center;background:light-dark(#f4f5f8,#0d1017)}
main{box-sizing:border-box;width:min(24rem,92vw);padding:2rem;border:1px solid var(--line);border-radius:12px;
background:light-dark(#fff,#151a24)}
h1{margin:0;font-size:1.25rem}label{display:block;margin-top:.9rem}
input,button{box-sizing:border-box;width:100%;padding:.55rem;font:inherit;border:1px solid var(--line);border-radius:7px}
button{margin-top:1.3rem;background:#4f5bd5;color:#fff;cursor:pointer}
[role=alert]{color:light-dark(#b4232f,#ff8f98)}`;

/** Lets the content security policy allow this one inline style, since the page's files need a login themselves. */
export const LOGIN_STYLE_HASH = `'sha256-${createHash("sha256").update(STYLE).digest("base64")}'`;

const REFUSALS = {
  wrongPassword: "That name or password is wrong.",
  banned: "That account is banned.",
  throttled: "Too many wrong tries. Wait a while.",
  unavailable: "Accounts cannot be checked just now. Use the link that the server printed.",
  changed: "That account has just been changed. Sign in again.",
  notStaff: "That account is not a designer's or an admin's.",
};

export const loginPage = (refusal?: string) => html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<link rel="icon" href="data:,"><title>Sign in · Shardwright</title><style>${raw(STYLE)}</style>
<main><h1>Shardwright console</h1>
<p>Open the link that the server printed when it started, or sign in with a staff account.</p>
${refusal && html`<p role="alert">${refusal}</p>`}
<form method="post" action="/login">
<label>Account<input name="name" autocomplete="username" required autofocus></label>
<label>Password<input name="password" type="password" autocomplete="current-password" required></label>
<button>Sign in</button></form></main></html>`;

export const loginRoutes = ({ live, logs }: Subject, door: Door) =>
  new Hono<Env>()
    .post("/login", async (c) => {
      const form = new URLSearchParams(await c.req.text());
      const address = c.env.incoming.socket.remoteAddress ?? "";
      if (!live) return c.html(loginPage(REFUSALS.unavailable), 401);
      const outcome = await door.check(() => live.login(form.get("name") ?? "", form.get("password") ?? "", address));
      if (!outcome) return c.html(loginPage(REFUSALS.changed), 401);
      if ("refusal" in outcome) return c.html(loginPage(REFUSALS[outcome.refusal]), 401);
      if (outcome.status < ROLES.designer) return c.html(loginPage(REFUSALS.notStaff), 403);
      logs("STAFF").info(`${outcome.name} signed in to the console from ${address}`);
      door.signIn(c, outcome);
      return c.redirect("/", 303);
    })
    .post("/logout", (c) => {
      door.signOut(c);
      return c.redirect("/", 303);
    });
