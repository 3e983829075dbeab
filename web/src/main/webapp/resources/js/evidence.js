// Sends each chosen file as the body of a request of its own, which the server streams, and then reloads the list.
(() => {
  'use strict';

  const MOST_BYTES = 100 * 1024 * 1024;
  let queue = Promise.resolve();
  let waiting = 0;
  let attached = 0;
  let refused = false;

  function reason(request) {
    try {
      return JSON.parse(request.responseText).detail;
    } catch {
      return request.status ? 'You may have been logged out. Reload the page and try again.' : 'The server did not answer.';
    }
  }

  function send(address, file, progress) {
    return new Promise((resolve, reject) => {
      if (file.size === 0 || file.size > MOST_BYTES) {
        reject(file.size ? 'It is larger than the limit of 100 MB.' : 'It is empty.');
        return;
      }
      const request = new XMLHttpRequest();
      request.open('POST', address);
      request.setRequestHeader('Content-Type', 'application/octet-stream');
      request.setRequestHeader('Accept', 'application/problem+json');
      request.upload.addEventListener('progress', (event) => (progress.value = event.loaded));
      request.addEventListener('loadend', () => (request.status === 204 ? resolve() : reject(reason(request))));
      request.send(file);
    });
  }

  // A reload would take a refusal off the page unread.
  function finish(lines) {
    if (!refused) {
      location.reload();
    } else if (attached > 0) {
      lines.append(Object.assign(document.createElement('a'), { href: location.href, textContent: 'Show the files that were attached' }));
    }
  }

  window.addEventListener('beforeunload', (event) => {
    if (waiting > 0) event.preventDefault();
  });

  window.Farfield = Object.assign(window.Farfield ?? {}, {
    sendEvidence(upload, file) {
      const form = upload.jq.closest('form')[0];
      const lines = document.getElementById('sending');
      if (waiting++ === 0) {
        lines.replaceChildren();
        refused = false;
      }
      const label = new URLSearchParams({
        name: file.name,
        note: form.elements['attach:note'].value,
        outsideResult: form.elements['attach:outsideResult_input']?.value ?? '',
      });
      const line = Object.assign(document.createElement('label'), { className: 'file', textContent: `${file.name} ` });
      const progress = line.appendChild(Object.assign(document.createElement('progress'), { max: file.size, value: 0 }));
      lines.append(line);
      queue = queue
        .then(() => send(`${form.querySelector('[data-upload]').dataset.upload}&${label}`, file, progress))
        .then(() => {
          attached++;
          line.textContent = `${file.name} is attached.`;
        }, (why) => {
          refused = true;
          Object.assign(line, { className: 'notice danger file', textContent: `${file.name} was not attached. ${why}` });
        })
        .then(() => --waiting === 0 && finish(lines));
    },
  });
})();
