// Follows other people's changes by asking for the revision's stamp, which any node can answer.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const EVERY_MS = 2000;
  // Asking keeps the login alive, so a page that nobody uses stops, and says so.
  const IDLE_MS = 60 * 60 * 1000;
  let lastUse = Date.now();
  let failures = 0;
  let asking = false;

  function setAdrift(words) {
    if (sheet.adrift === words) return;
    sheet.adrift = words;
    document.getElementById('device').classList.toggle('adrift', Boolean(words));
    sheet.drawState();
  }

  async function ask() {
    if (Date.now() - lastUse > IDLE_MS) setAdrift('Paused: may be out of date');
    if (asking || document.hidden || sheet.busy || Date.now() - lastUse > IDLE_MS) return;
    const { id, revision, stamp } = sheet.shown();
    asking = true;
    try {
      const reply = await fetch(`/device-version?${new URLSearchParams({ id, revision })}`,
        { redirect: 'manual', signal: AbortSignal.timeout(10_000) });
      const now = await reply.text();
      failures = reply.ok ? 0 : failures + 1;
      if (reply.type === 'opaqueredirect') setAdrift('Logged out: may be out of date');
      else if (reply.ok) setAdrift('');
      if (reply.ok && now !== stamp && stamp === sheet.shown().stamp && !sheet.busy) sheet.redraw();
    } catch {
      failures += 1;
    } finally {
      asking = false;
    }
    if (failures > 1 && !sheet.adrift) setAdrift('Offline: may be out of date');
  }

  for (const type of ['keydown', 'pointermove', 'pointerdown']) {
    window.addEventListener(type, () => { lastUse = Date.now(); }, { capture: true, passive: true });
  }

  document.addEventListener('visibilitychange', () => {
    lastUse = Date.now();
    ask();
  });

  document.addEventListener('DOMContentLoaded', () => setInterval(ask, EVERY_MS));
})();
