// What follows an Ajax request or an upload. One that fails would otherwise change nothing on the page, and the user
// would take it as saved.
(() => {
  'use strict';

  const MOST_BYTES = 20 * 1024 * 1024;

  function explain(xhr) {
    try {
      const problem = JSON.parse(xhr.responseText);
      return `${problem.title}. ${problem.detail}`;
    } catch {
      return 'The server did not answer, so your last action may not have been saved.';
    }
  }

  // The banner stays until the page is reloaded: a later success does not bring back the edit that was lost.
  function showFailure(text) {
    document.getElementById('ajax-error')?.remove();
    const banner = Object.assign(document.createElement('div'), { id: 'ajax-error', role: 'alert' });
    const reload = Object.assign(document.createElement('button'), { type: 'button', className: 'button', textContent: 'Reload the page' });
    reload.addEventListener('click', () => location.reload());
    banner.append(text, reload);
    document.body.append(banner);
  }

  // A list's filters, order and page go into the address, and its form posts there from now on.
  function followAddress(query) {
    const address = location.pathname + query;
    history.replaceState(null, '', address);
    document.querySelectorAll('main form[method=post]').forEach((form) => form.setAttribute('action', address));
  }

  function showOutcome(refused) {
    const messages = document.getElementById('messages');
    if (messages.childElementCount > 0 && !messages.seen) {
      messages.seen = true;
      messages.scrollIntoView({ block: 'nearest' });
    }
    if (refused) {
      document.querySelector('form [aria-invalid=true]')?.focus();
    }
  }

  // PrimeFaces gives forms their nonce a moment after the page is shown. A request made before that would be carried
  // out, and then answered with a fault.
  const { nonce } = document.currentScript;
  const { handle } = PrimeFaces.ajax.Request;
  PrimeFaces.ajax.Request.handle = function (...request) {
    if (!PrimeFaces.csp.NONCE_VALUE) PrimeFaces.csp.init(nonce);
    return handle.apply(this, request);
  };

  // Leaving a page cuts its requests short, which is no failure.
  let leaving = false;
  window.addEventListener('pagehide', () => (leaving = true));
  window.addEventListener('pageshow', () => (leaving = false));

  jQuery(document)
    .on('pfAjaxError', (event, xhr) => {
      if (!leaving && xhr.statusText !== 'abort') showFailure(explain(xhr));
    })
    .on('pfAjaxComplete', (event, xhr) => {
      if (xhr.pfArgs?.address !== undefined) followAddress(xhr.pfArgs.address);
      if (!xhr.pfArgs?.redirect) showOutcome(xhr.pfArgs?.validationFailed);
    });

  window.Farfield = Object.assign(window.Farfield ?? {}, {
    // PrimeFaces drops an empty file, or one named like "Test%20report.pdf", without a word. Uploads.java decodes the name.
    sendFile(upload, file, send) {
      if (file.size === 0 || file.size > MOST_BYTES) {
        upload.showMessage({ summary: `${file.name} is ${file.size ? 'larger than the limit of 20 MB' : 'empty'}.`, detail: '' });
        return;
      }
      const name = encodeURIComponent(file.name).replaceAll('~', '%7E').replaceAll('*', '%2A').replaceAll('%', '~');
      send(new File([file], name, { type: file.type }));
      upload.jq.find('.ui-fileupload-filename').last().text(file.name);
    },

    uploadFailed(upload, xhr) {
      upload.clear();
      upload.showMessage({ summary: explain(xhr), detail: '' });
    },
  });
})();
