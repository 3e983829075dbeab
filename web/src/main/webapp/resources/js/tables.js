// The import and check pages: every change posts the whole form, file included, and the reply's preview replaces this one.
(() => {
  'use strict';

  const MOST_BYTES = 20 * 1024 * 1024;
  const PAUSE_MS = 250;
  let latest = 0;
  let timer;
  let saving = false;
  let pressed = Promise.resolve();

  const form = () => document.getElementById('table-form');
  const say = (text) => { document.getElementById('table-status').textContent = text; };

  function show(page) {
    const focused = document.activeElement;
    const caret = focused.type === 'text' ? [focused.selectionStart, focused.selectionEnd] : null;
    const typed = focused.value;
    for (const id of ['messages', 'preview']) {
      document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
    }
    const again = focused.id && document.getElementById(focused.id);
    if (again && again !== focused) {
      again.focus({ preventScroll: true });
      if (caret) {
        again.value = typed;
        again.setSelectionRange(...caret);
      }
    }
    if (document.getElementById('messages').textContent.trim()) window.scrollTo(0, 0);
  }

  async function send(save) {
    const ticket = latest;
    const data = new FormData(form());
    if (save) data.set('action', 'save');
    saving = save;
    say(save ? 'Saving…' : 'Reading…');
    try {
      if (data.get('file').size > MOST_BYTES) throw new Error('The file is larger than the limit of 20 MB.');
      const reply = await fetch(location.href, { method: 'POST', body: data }).catch(() => {
        throw new Error('The server did not answer, or the file has changed on disk. Choose it again, or try again.');
      });
      const page = new DOMParser().parseFromString(await reply.text(), 'text/html');
      const preview = page.getElementById('preview');
      if (!preview) {
        throw new Error(reply.redirected || reply.status === 401
          ? 'Your session has ended. Log in again in another tab, then go on here.'
          : `The server could not do that (${reply.status}). Nothing was saved.`);
      }
      if (preview.dataset.savedAt) {
        location.assign(preview.dataset.savedAt);
        return;
      }
      // Replacing a button between press and release would swallow the click.
      await pressed;
      if (ticket === latest) {
        show(page);
        say('');
      }
    } catch (failure) {
      if (ticket === latest) say(failure.message);
    }
    if (save) saving = false;
    if (ticket === latest) form().removeAttribute('aria-busy');
  }

  function schedule(save, pause) {
    if (saving) return;
    latest += 1;
    form().setAttribute('aria-busy', 'true');
    clearTimeout(timer);
    saving = save;
    timer = setTimeout(() => send(save), pause);
  }

  function forget(selector) {
    for (const field of form().querySelectorAll(selector)) field.remove();
  }

  document.addEventListener('input', (event) => {
    const { name, type } = event.target;
    if (event.target.form !== form() || name === 'reason') return;
    if (name === 'text') form().elements.file.value = '';
    if (name === 'file') form().elements.text.value = '';
    // Corrections made for one table mean nothing for another.
    if (['text', 'file', 'sheet'].includes(name)) forget('[name^=was-column], [name^=was-radio], [name=grouped]');
    if (name === 'file') forget('[name=sheet]');
    if (name === 'radio-per-mode') forget('[name^=was-radio]');
    if (name === 'as') forget('[name=grouped]');
    schedule(false, ['text', 'textarea'].includes(type) ? PAUSE_MS : 0);
  });

  document.addEventListener('submit', (event) => {
    if (event.target !== form()) return;
    event.preventDefault();
    schedule(event.submitter?.value === 'save', 0);
  });

  document.addEventListener('pointerdown', (event) => {
    if (!event.target.closest('button, input, label')) return;
    pressed = new Promise((released) => {
      for (const end of ['pointerup', 'pointercancel']) {
        document.addEventListener(end, () => setTimeout(released), { once: true });
      }
    });
  });
})();
