// The life of an edit to a cell: typed, committed, then saved, refused or held. An element with data-edit names the
// command that saves the cells inside it. A new row is saved whole, when the user leaves it.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;

  const scopeOf = (control) => control.closest('[data-edit]');
  const isNew = (scope) => scope.dataset.edit === 'add-mode';
  const committed = (control) => edits.get(control)?.value ?? sheet.savedValue(control);
  const isWaiting = (control) => edits.get(control)?.value !== undefined && !edits.get(control).held;
  const isRefused = (control) => isWaiting(control) && Boolean(edits.get(control).problem);
  const toRetry = new WeakSet();

  function editOf(control) {
    if (!edits.has(control)) edits.set(control, { seen: sheet.savedValue(control) });
    return edits.get(control);
  }

  sheet.hold = (control, problem) => Object.assign(editOf(control), { held: true, problem });

  function hold(control) {
    const saved = sheet.savedValue(control);
    const now = control.type === 'checkbox' ? `${saved === 'true' ? '' : 'not '}ticked` : saved || 'empty';
    sheet.hold(control, `Not saved, because someone else changed it. The saved value is ${now}.`);
  }

  /** After a redraw: names the edits whose cell has gone, and holds those whose cell someone else has changed. */
  sheet.checkEdits = (byOthers, justSaved, byAction) => {
    const lost = [];
    for (const [control, edit] of [...edits]) {
      const saved = sheet.savedValue(control);
      if (!sheet.isCell(control)) {
        if (!control.isConnected) edits.delete(control);
      } else if (!control.isConnected || control.readOnly || control.disabled || sheet.shown().locked) {
        lost.push(`${sheet.labelOf(control)}: ${sheet.valueOf(control)}`);
        sheet.revert(control);
      } else if (saved !== edit.seen && !control.closest('[data-pending]')) {
        edit.seen = saved;
        if (!edit.typing && edit.problem && (saved === edit.value || (byAction && !byOthers))) sheet.revert(control);
        else if (byOthers && !justSaved.has(control) && saved !== sheet.valueOf(control)) hold(control);
      }
    }
    if (lost.length) sheet.tell(`These edits can no longer be saved here: ${lost.join('; ')}.`);
    dropAbandonedRows();
  };

  /** Saves cells of one scope as one action. Values are those of this moment, except that a new row goes as it then is. */
  function save(scope, cells) {
    const wasNew = isNew(scope);
    let sent = new Map(cells.map((cell) => [cell, edits.get(cell)?.value]));
    const job = {
      scope,
      cells,
      label: wasNew ? `New mode ${committed(cells[0])}` : sheet.labelOf(cells[0]),
      fields() {
        if (wasNew) sent = new Map(cells.map((cell) => [cell, committed(cell)]));
        // Each value is checked again now: meanwhile it may have been taken back, held or saved.
        const due = cells.filter(isWaiting);
        if (!due.length || !scope.isConnected || (isNew(scope) && cells.some((cell) => edits.get(cell)?.held))) return null;
        job.cells = isNew(scope) ? cells : due;
        const values = Object.fromEntries(job.cells.map((cell) => [cell.name, sent.get(cell)]));
        const next = isNew(scope) ? { before: savedRowAfter(scope)?.dataset.mode ?? '' } : {};
        return { command: scope.dataset.edit, ...sheet.addressOf(scope), ...next, ...values };
      },
      saved(reply) {
        adopt(scope, reply);
        for (const cell of job.cells.filter((each) => edits.has(each))) {
          const edit = edits.get(cell);
          const again = sheet.isQueued((other) => other.cells?.includes(cell) && !other.whole);
          if (edit.value === sent.get(cell) && !again) Object.assign(edit, { value: undefined, problem: '' });
          if (edit.value === undefined && !edit.typing) edits.delete(cell);
          else if (wasNew && !again && edit.value !== undefined) save(scope, [cell]);
        }
      },
      refused: (reply) => refuse(job.cells, sent, reply),
      ended: () => retryRefused(scope),
      whole: wasNew,
    };
    sheet.enqueue(job);
  }

  function savedRowAfter(row) {
    let next = row.nextElementSibling;
    while (next && next.dataset.mode === undefined) next = next.nextElementSibling;
    return next;
  }

  /** Gives a row the name under which the redraw will look for it. */
  function adopt(scope, reply) {
    if (scope.matches('#grid tr.radio')) scope.parentElement.dataset.radio = reply.radio;
    if (!scope.matches('#grid tr.mode')) return;
    scope.dataset.mode = reply.mode;
    scope.dataset.edit = 'mode';
    delete scope.dataset.pending;
  }

  function refuse(cells, sent, reply) {
    const message = sheet.sentence(reply.message);
    const current = cells.filter((cell) => cell.isConnected && committed(cell) === sent.get(cell));
    if (reply.status !== 'invalid') {
      sheet.tell(message);
      current.filter((cell) => isWaiting(cell)).forEach((cell) => sheet.hold(cell, 'Not saved.'));
    } else if (cells[0].type === 'checkbox') {
      sheet.tell(`${sheet.labelOf(cells[0])} was not saved. ${message}`);
      sheet.revert(cells[0]);
    } else {
      const culprit = cells.find((cell) => cell.name === reply.field) ?? cells[0];
      if (isNew(scopeOf(culprit))) cells.filter(isRefused).forEach((cell) => { edits.get(cell).problem = ''; });
      if (current.includes(culprit)) {
        Object.assign(editOf(culprit), { value: sent.get(culprit), problem: message, after: reply.after });
      }
      if (isNew(scopeOf(culprit))) return;
      current.filter((cell) => isWaiting(cell)).forEach((cell) => { edits.get(cell).problem ||= 'Not saved yet.'; });
    }
  }

  /** A band and its antenna can be valid only together, so refused cells get one more try after an edit in their row. */
  function retryRefused(scope) {
    if (sheet.isQueued((job) => job.scope === scope) || !toRetry.delete(scope)) return;
    const refused = sheet.controlsIn(scope).filter(isRefused);
    if (refused.length) save(scope, refused);
  }

  sheet.commit = (control) => {
    const scope = scopeOf(control);
    const edit = editOf(control);
    const value = sheet.valueOf(control);
    const untouched = edit.value === undefined && value === sheet.savedValue(control);
    Object.assign(edit, { typing: false, value }, edit.held ? {} : { problem: '' });
    if (isNew(scope) || edit.held) return;
    if (untouched) {
      edits.delete(control);
      sheet.drawState();
      return;
    }
    const others = sheet.controlsIn(scope).filter((other) => other !== control && isWaiting(other));
    if (others.length) toRetry.add(scope);
    // A power means nothing without its kind.
    save(scope, [control, ...others.filter((other) => other.name === control.dataset.with)]);
  };

  /** Ends the typing in a cell, and with leaving, in its new row. */
  sheet.finish = (control, leaving) => {
    const scope = scopeOf(control);
    if (edits.get(control)?.typing) sheet.commit(control);
    if (!leaving || scope.dataset.pending === undefined) return;
    delete scope.dataset.entering;
    dropAbandonedRows();
    if (scope.isConnected) save(scope, sheet.controlsIn(scope));
  };

  sheet.typed = (control) => {
    const row = control.closest('#grid tr.new');
    if (row) begin(row, control);
    editOf(control).typing = true;
    sheet.drawState();
  };

  /** At its first key the empty row becomes a row of its own and a fresh one follows, so that typing can go on. */
  function begin(row, control) {
    const fresh = row.cloneNode(true);
    sheet.controlsIn(fresh).forEach((cell) => sheet.setValue(cell, sheet.savedValue(cell)));
    row.classList.remove('new');
    Object.assign(row.dataset, { pending: '', entering: '' });
    row.after(fresh);
    const kinds = [...row.parentElement.querySelectorAll('tr.mode:not(.new) [name="kind"]')];
    const [above, kind] = kinds.slice(-2);
    if (kind && kind !== control && above.value !== kind.value) {
      kind.value = above.value;
      editOf(kind).value = kind.value;
    }
  }

  function dropAbandonedRows() {
    for (const row of document.querySelectorAll('#grid [data-pending]:not([data-entering])')) {
      const cells = sheet.controlsIn(row);
      const typed = cells.some((cell) => edits.has(cell) && cell.type === 'text' && cell.value.trim() !== '');
      if (typed || sheet.isQueued((job) => job.scope === row)) continue;
      const focused = row.contains(document.activeElement) ? document.activeElement.name : null;
      if (focused) sheet.focusCell(row.parentElement.querySelector('.new'), focused);
      cells.forEach((cell) => edits.delete(cell));
      row.remove();
    }
  }

  /** Takes back what is not saved in a cell: first the typing, then a refused value, then the whole of a new row. */
  sheet.takeBack = (control) => {
    const edit = edits.get(control);
    const row = control.closest('[data-pending]');
    const inFlight = sheet.isQueued((job) => job.cells?.includes(control));
    if (edit?.typing && edit.value !== undefined) {
      edit.typing = false;
      sheet.setValue(control, edit.value);
    } else if (edit?.typing || (edit?.problem && !row)) {
      sheet.revert(control);
    } else if (row && !inFlight) {
      sheet.controlsIn(row).forEach(sheet.revert);
      delete row.dataset.entering;
      dropAbandonedRows();
    } else {
      return false;
    }
    document.activeElement.select?.();
    sheet.drawMarks();
    return true;
  };

  on('click', '[data-choice]', ({ dataset: { choice } }) => {
    const held = sheet.heldCells();
    sheet.dismiss();
    held.forEach((control) => { edits.get(control).held = false; });
    held.forEach(choice === 'keep' ? sheet.commit : sheet.revert);
    dropAbandonedRows();
    new Set(held.map(scopeOf)).forEach((scope) => scope.isConnected && isNew(scope) && save(scope, sheet.controlsIn(scope)));
    held[0]?.focus();
    sheet.drawMarks();
  });

  on('input', '[name]', (control, event) => {
    if (control.closest('[data-widgets]')) return;
    if (sheet.isCell(control) && event.inputType?.startsWith('history')) {
      // The browser's own undo knows nothing of what has been saved, and reaches cells that were left long ago.
      sheet.setValue(control, committed(control));
      return;
    }
    sheet.typed(control);
    if (sheet.isCell(control) && control.type !== 'text') sheet.commit(control);
  });

  on('beforeinput', '[data-edit] input', (cell, event) => event.inputType.startsWith('history') && event.preventDefault());

  on('focusout', '[data-edit] :is(input, select)', (cell, event) => {
    // Going to another window is not leaving the cell.
    if (!sheet.isCell(cell) || document.activeElement === cell) return;
    sheet.finish(cell, !scopeOf(cell).contains(event.relatedTarget));
  });
})();
