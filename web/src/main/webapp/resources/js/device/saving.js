// Sends edits to the server one at a time, in the order they were made, and merges each reply into the page.
// A job reads its row's names only when its turn comes, so it follows a rename that was queued before it.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits } = sheet;
  const ADDRESS = ['radio', 'mode', 'antenna', 'market', 'group', 'position', 'source', 'sourceRevision'];
  const query = new URLSearchParams(location.search);
  let jobs = [];
  let whenIdle = [];

  /** What is open besides the grid. It goes with every request, because the server remembers nothing. */
  sheet.view = { view: query.get('view') ?? '', viewMarket: query.get('viewMarket') ?? '' };
  sheet.panel = {};

  sheet.controlsIn = (scope) => [...scope.querySelectorAll('input[name], select[name]')];

  sheet.addressOf = (element) => Object.fromEntries(ADDRESS.flatMap((key) => {
    const owner = element.closest(`[data-${key.replace(/[A-Z]/, '-$&').toLowerCase()}]`);
    return owner ? [[key, owner.dataset[key]]] : [];
  }));

  sheet.enqueue = async (job) => {
    jobs.push(job);
    if (sheet.busy) return;
    sheet.busy = true;
    try {
      while (jobs.length) await jobs.shift()();
    } finally {
      sheet.busy = false;
      sheet.drawMarks();
      whenIdle.splice(0).forEach((waiting) => waiting());
    }
  };

  sheet.afterSaving = (action) => (sheet.busy ? whenIdle.push(action) : action());

  async function post(fields) {
    const { id, revision, version } = document.getElementById('outcome').dataset;
    const shown = [...document.querySelectorAll('#grid [data-digest]')].map((row) => row.dataset.digest).join(' ');
    const reason = document.getElementById('reason')?.value ?? '';
    const all = { id, revision, version, reason, shown, ...sheet.view, ...sheet.panel, ...fields };
    const reply = await window.postToDevice(Object.entries(all).map(([name, value]) => ({ name, value })));
    const markup = reply.document.querySelector('update[id="sheet"]');
    if (!markup) throw new Error(reply.document.querySelector('redirect[url*="login"]') ? 'login' : 'fault');
    const template = document.createElement('template');
    template.innerHTML = markup.textContent;
    return template.content.firstElementChild;
  }

  function explain(failure) {
    if (failure.message === 'login' || failure.jqXHR?.status === 401) {
      return 'You are logged out. Log in again in another tab, then come back to this one.';
    }
    return failure.jqXHR?.responseJSON?.detail ?? 'The server did not answer, or could not do what was asked.';
  }

  /** Stops saving until the user decides. Nothing typed is dropped without being named. */
  function hold(message, problem) {
    const lost = [];
    jobs = [];
    whenIdle = [];
    for (const control of sheet.unsavedCells()) {
      const typed = sheet.valueOf(control);
      if (!control.isConnected || control.readOnly || control.disabled) {
        lost.push(`${sheet.labelOf(control)}: ${typed}`);
        sheet.revert(control);
      } else if (typed === sheet.savedValue(control)) {
        edits.delete(control);
      } else {
        edits.set(control, { value: typed, held: true, problem: problem(control) });
      }
    }
    sheet.tell(message + (lost.length ? ` These edits can no longer be saved here: ${lost.join('; ')}.` : ''));
  }

  function nowSaved(control) {
    const value = sheet.savedValue(control);
    if (control.type === 'checkbox') return `Not saved. It is now ${value === 'true' ? 'ticked' : 'not ticked'}.`;
    return value === '' ? 'Not saved.' : `Not saved. The saved value is ${value}.`;
  }

  /** Posts one command. beforeRedraw(page) runs if it was saved. Returns the outcome's status, field and message. */
  sheet.send = async (fields, beforeRedraw = () => {}) => {
    sheet.saving = 'command' in fields;
    sheet.drawState();
    const repeat = sheet.saving && !fields.cell ? ' Your last action was not carried out.' : '';
    let page;
    try {
      page = await post(fields);
    } catch (failure) {
      hold(explain(failure), () => 'Not saved.');
      return { status: 'failed' };
    }
    const report = page.querySelector('#outcome');
    const outcome = { ...report.dataset, message: report.textContent };
    if (outcome.location) {
      edits.clear();
      sheet.afterSaving(() => location.assign(outcome.location));
      return outcome;
    }
    const saved = outcome.status === 'saved';
    if (saved) beforeRedraw(page);
    sheet.hasSaved ||= saved;
    sheet.clearMarks();
    const renamed = saved && 'name' in fields && ['mode', 'radio'].includes(fields.command);
    sheet.morph(document.getElementById('sheet'), page, { renamed, isEdited: (control) => edits.has(control) });
    if (outcome.status === 'stale' || outcome.status === 'refused') hold(outcome.message + repeat, nowSaved);
    [...edits.keys()].filter((control) => !control.isConnected).forEach((control) => edits.delete(control));
    sheet.showPanel();
    sheet.drawMarks();
    return outcome;
  };

  const committed = (control) => edits.get(control)?.value ?? sheet.savedValue(control);

  async function sendCells(scope, cells, beforeRedraw = () => {}) {
    const values = new Map(cells.map((control) => [control, committed(control)]));
    const fields = Object.fromEntries(cells.map((control) => [control.name, values.get(control)]));
    return sheet.send({ command: scope.dataset.edit, cell: true, ...sheet.addressOf(scope), ...fields }, (page) => {
      for (const [control, value] of values) {
        const edit = edits.get(control);
        if (edit?.typing) edit.problem = '';
        else if (edit?.value === value) edits.delete(control);
      }
      beforeRedraw(page);
    });
  }

  function refuse(control, outcome, sent) {
    const message = sheet.sentence(outcome.message);
    const edit = edits.get(control) ?? { value: sent };
    if (control.type === 'checkbox' || !control.isConnected) {
      sheet.revert(control);
      sheet.tell(`${sheet.labelOf(control)} was not saved. ${message}`);
    } else if (edit.value === sent || edit.value === undefined) {
      edits.set(control, { ...edit, problem: message });
    }
  }

  async function saveCell(control, scope) {
    const edit = edits.get(control);
    if (edit.value === sheet.savedValue(control)) {
      if (!edit.typing) edits.delete(control);
      return;
    }
    // A band and its antenna, or a kind and its power, can be valid only together: refused cells get another try.
    const refused = sheet.controlsIn(scope).filter((other) => {
      const earlier = edits.get(other);
      return other !== control && earlier?.problem && !earlier.held && earlier.value !== undefined;
    });
    const sent = edit.value;
    let outcome = await sendCells(scope, [control, ...refused]);
    if (outcome.status === 'invalid' && refused.length && outcome.field !== control.name) {
      outcome = await sendCells(scope, [control]);
    }
    if (outcome.status === 'invalid') refuse(control, outcome, sent);
  }

  async function saveNewMode(control, row) {
    const cells = sheet.controlsIn(row);
    if (cells.some((cell) => cell.required && committed(cell).trim() === '')) return;
    cells.filter((cell) => edits.has(cell)).forEach((cell) => { edits.get(cell).problem = ''; });
    const sent = new Map(cells.map((cell) => [cell, committed(cell)]));
    const outcome = await sendCells(row, cells, (page) => {
      row.id = [...page.querySelectorAll(`#${row.parentElement.id} > [data-digest]`)].at(-1).id;
      delete row.dataset.pending;
    });
    if (outcome.status === 'invalid') {
      const culprit = cells.find((cell) => cell.name === outcome.field) ?? control;
      refuse(culprit, outcome, sent.get(culprit));
    }
  }

  /** Once the empty row has what a mode needs, a fresh one takes its place at once, so that typing can go on. */
  function handOver(row) {
    if (!row.id || sheet.controlsIn(row).some((cell) => cell.required && committed(cell).trim() === '')) return;
    const fresh = row.cloneNode(true);
    sheet.controlsIn(fresh).forEach((cell) => sheet.setValue(cell, sheet.savedValue(cell)));
    row.removeAttribute('id');
    row.dataset.pending = '';
    row.after(fresh);
  }

  sheet.commit = (control) => {
    const scope = control.closest('[data-edit]');
    edits.set(control, { value: sheet.valueOf(control) });
    if (scope.dataset.edit === 'add-mode') handOver(scope);
    sheet.enqueue(async () => {
      const edit = edits.get(control);
      if (edit?.value === undefined || edit.held || edit.problem) return;
      await (scope.dataset.edit === 'add-mode' ? saveNewMode : saveCell)(control, scope);
    });
  };
})();
