// The keys, clicks and pastes of the device page. Markup says what an element does: data-edit names the command that
// saves the inputs inside it, data-do a button's or form's command, and data-open the panel that it opens.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits } = sheet;
  const panel = () => document.getElementById('panel');
  const modeRows = () => [...document.querySelectorAll('#grid tr.mode')];

  function on(type, selector, handler) {
    document.addEventListener(type, (event) => {
      const target = event.target.closest?.(selector);
      if (target?.closest('#sheet')) handler(target, event);
    });
  }

  function focusCell(row, name) {
    const cell = row?.querySelector(`[name="${name}"]`);
    cell?.focus();
    cell?.select?.();
  }

  sheet.showPanel = () => {
    const wanted = sheet.panel.panel !== undefined && panel().querySelector('#panel-title') !== null;
    if (wanted && !panel().open) panel().showModal();
    if (!wanted && panel().open) panel().close();
  };

  function open(source) {
    const search = source.elements?.q?.value;
    sheet.enqueue(() => {
      const { radio = '', mode = '', market = '', antenna = '', source: chosen = '' } = sheet.addressOf(source);
      sheet.panel = {
        panel: source.dataset.open, panelRadio: radio, panelMode: mode, panelMarket: market, panelAntenna: antenna,
        panelSource: chosen, panelQuery: search ?? '',
      };
      return sheet.send({});
    });
  }

  function act(source, extra = {}) {
    const controls = source.matches('form') ? sheet.controlsIn(source) : [];
    const fields = Object.fromEntries(controls.map((control) => [control.name, sheet.valueOf(control)]));
    const command = extra.command ?? source.dataset.do;
    const column = document.activeElement.name || 'name';
    sheet.tell('');
    sheet.enqueue(async () => {
      if (!source.isConnected) return;
      const row = modeRows().indexOf(source.closest('tr'));
      const refused = new Map(sheet.unsavedCells().map((cell) => [cell, sheet.savedValue(cell)]));
      const outcome = await sheet.send({ command, ...sheet.addressOf(source), ...fields, ...extra }, () => {
        controls.forEach((control) => edits.delete(control));
        if (source.closest('[data-closes]')) sheet.panel = {};
      });
      if (outcome.status === 'invalid') showRefusal(outcome, controls, command);
      if (outcome.status !== 'saved') return;
      // A paste over a refused value replaces it.
      refused.forEach((before, cell) => edits.get(cell)?.problem && sheet.savedValue(cell) !== before && sheet.revert(cell));
      if (command === 'add-radio') focusCell(modeRows().at(-1), 'name');
      if (command === 'duplicate-mode' && row >= 0) focusCell(modeRows()[row + 1], column);
      if (command === 'remove-mode' && row >= 0) focusCell(modeRows()[row], column);
    });
  }

  function showRefusal(outcome, controls, command) {
    controls.filter((control) => edits.has(control)).forEach((control) => edits.set(control, {}));
    const culprit = controls.find((control) => control.name === outcome.field);
    if (culprit) {
      edits.set(culprit, { problem: sheet.sentence(outcome.message) });
      culprit.focus();
    } else {
      sheet.tell((command === 'paste' ? 'Nothing was pasted. ' : '') + sheet.sentence(outcome.message));
    }
  }

  function show(view) {
    Object.assign(sheet.view, view);
    const address = new URL(location.href);
    Object.entries(view).forEach(([name, value]) => address.searchParams.set(name, value));
    history.replaceState(null, '', address);
    sheet.enqueue(() => sheet.send({}));
  }

  function choose(choice) {
    const held = sheet.heldCells();
    sheet.tell('');
    held.forEach(choice === 'keep' ? sheet.commit : sheet.revert);
    held[0]?.focus();
    dropAbandonedRows();
    sheet.drawMarks();
  }

  function dropAbandonedRows() {
    for (const row of document.querySelectorAll('#grid [data-pending]')) {
      if (!sheet.controlsIn(row).some((cell) => edits.has(cell))) row.remove();
    }
  }

  function escape(cell) {
    const pending = cell.closest('[data-pending]');
    const cells = pending ? sheet.controlsIn(pending) : [cell];
    if (pending) focusCell(pending.parentElement.querySelector('.new[id]'), 'name');
    cells.forEach(sheet.revert);
    cell.select?.();
    dropAbandonedRows();
    sheet.drawMarks();
  }

  function moveInGrid(cell, row, event) {
    const cells = sheet.controlsIn(row);
    // Going down a column of figures passes over each radio's empty row; only a name starts a mode.
    const rows = modeRows().filter((each) => cell.name === 'name' || each === row || !each.matches('.new[id]'));
    const back = event.key === 'ArrowUp' || event.key === 'ArrowLeft' || (event.key === 'Enter' && event.shiftKey);
    if (event.key === 'Enter' && !back && row.matches('.new') && cells.some((each) => edits.has(each))) {
      const missing = cells.find((each) => each.required && each.value.trim() === '');
      focusCell(missing ? row : row.parentElement.querySelector('.new[id]'), missing?.name ?? 'name');
    } else if (['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) {
      focusCell(rows[rows.indexOf(row) + (back ? -1 : 1)] ?? row, cell.name);
    } else if (['ArrowLeft', 'ArrowRight'].includes(event.key) && !event.shiftKey && leavesCell(cell, back)) {
      focusCell(row, cells[cells.indexOf(cell) + (back ? -1 : 1)]?.name);
    } else {
      return;
    }
    event.preventDefault();
  }

  function leavesCell(cell, back) {
    if (cell.tagName === 'SELECT') return true;
    const { selectionStart: start, selectionEnd: end, value } = cell;
    return (start === 0 && end === value.length) || (start === end && start === (back ? 0 : value.length));
  }

  on('keydown', '[data-edit] :is(input, select)', (cell, event) => {
    if (event.isComposing || !sheet.isCell(cell)) return;
    const row = cell.closest('tr.mode');
    const command = event.ctrlKey || event.metaKey;
    const edit = edits.get(cell);
    if (event.key === 'Escape' && edit) {
      event.preventDefault();
      escape(cell);
    } else if (event.key === 'F2' && cell.type === 'text') {
      cell.setSelectionRange(cell.value.length, cell.value.length);
    } else if (row && ((command && event.key === 'd') || (event.altKey && event.key === 'Enter'))) {
      event.preventDefault();
      if (edit?.typing) sheet.commit(cell);
      row.querySelector(event.altKey ? '.details' : '.duplicate:not([hidden])')?.click();
    } else if (!command && !event.altKey) {
      if (event.key === 'Enter' && (edit?.typing || (edit?.problem && !edit.held))) sheet.commit(cell);
      if (row) moveInGrid(cell, row, event);
    }
  });

  on('input', '[name]', (control) => {
    edits.set(control, { ...edits.get(control), typing: true });
    if (sheet.isCell(control) && control.type !== 'text') sheet.commit(control);
    sheet.drawState();
  });

  on('focusout', '[data-edit] input', (cell) => {
    // Going to another window is not leaving the cell.
    if (edits.get(cell)?.typing && sheet.isCell(cell) && document.activeElement !== cell) sheet.commit(cell);
  });

  on('focusin', '#grid input', (cell) => edits.get(cell)?.typing || cell.select());

  on('paste', '#grid tr.mode input:not([readonly])', (cell, event) => {
    const block = event.clipboardData.getData('text/plain');
    if (!/[\t\r\n]/.test(block.replace(/[\r\n]+$/, ''))) return;
    event.preventDefault();
    sheet.revert(cell);
    act(cell, { command: 'paste', column: cell.name, block });
  });

  on('click', 'button[data-do]', (button, event) => event.detail > 1 || act(button));
  on('click', 'button[data-open]', open);
  on('click', '[data-choice]', (button) => choose(button.dataset.choice));
  on('click', '[data-close]', () => panel().close());
  on('change', '#view-market', (select) => show({ viewMarket: select.value }));

  on('click', '[data-view]', (link, event) => {
    event.preventDefault();
    show({ view: link.dataset.view });
  });

  on('submit', 'form', (form, event) => {
    event.preventDefault();
    (form.dataset.open ? open : act)(form);
  });

  document.addEventListener('close', (event) => {
    if (event.target !== panel() || panel().open) return;
    sheet.panel = {};
    // A redraw without the panel also forgets what was typed into its forms.
    sheet.enqueue(() => sheet.send({}));
  }, true);

  // A link clicked straight after typing waits for that edit, so that the next page or the export includes it.
  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[href]');
    if (!link || !sheet.busy || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    sheet.afterSaving(() => location.assign(link.href));
  });

  window.addEventListener('beforeunload', (event) => {
    if ((sheet.busy && sheet.saving) || sheet.unsavedCells().length) event.preventDefault();
  });

  // The Back button may bring the page out of the browser's cache, with old figures.
  window.addEventListener('pageshow', (event) => event.persisted && location.reload());

  // A grid that fits scrolls with the page, its headings held under the verdicts. A wider one scrolls in its own box.
  function placeGridHeadings() {
    const size = (id) => document.getElementById(id).getBoundingClientRect();
    requestAnimationFrame(() => {
      document.documentElement.style.setProperty('--verdicts', `${size('verdicts').height}px`);
      document.documentElement.classList.toggle('grid-fits', size('grid').width <= size('grid-scroll').width + 1);
    });
  }

  document.addEventListener('DOMContentLoaded', () => {
    sheet.controlsIn(document.getElementById('sheet')).forEach(sheet.revert);
    sheet.drawState();
    const resized = new ResizeObserver(placeGridHeadings);
    ['verdicts', 'grid', 'grid-scroll'].forEach((id) => resized.observe(document.getElementById(id)));
  });
})();
