// The keys of a cell. Where a key leads never depends on what the server has answered so far.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;

  sheet.modeRows = () => [...document.querySelectorAll('#grid tr.mode')];
  sheet.visibleCells = (row) => sheet.controlsIn(row).filter((cell) => cell.offsetParent !== null);

  sheet.focusCell = (row, name) => {
    const cell = row?.querySelector(`[name="${name}"]`);
    cell?.focus();
    cell?.select?.();
  };

  /** Whether a left or right arrow has reached the end of the text. */
  sheet.leavesCell = (cell, back) => {
    if (cell.tagName === 'SELECT') return true;
    const { selectionStart: start, selectionEnd: end, value } = cell;
    return (start === 0 && end === value.length) || (start === end && start === (back ? 0 : value.length));
  };

  function move(cell, row, event) {
    const cells = sheet.visibleCells(row);
    // Going down a column of figures passes over each radio's empty row; only a name starts a mode.
    const rows = sheet.modeRows().filter((each) => cell.name === 'name' || each === row || !each.matches('.new'));
    const back = event.key === 'ArrowUp' || event.key === 'ArrowLeft' || (event.key === 'Enter' && event.shiftKey);
    if (event.key === 'Enter' && !back && row.matches('[data-entering]')) {
      const missing = cells.slice(cells.indexOf(cell) + 1).find((each) => each.required && each.value.trim() === '');
      sheet.focusCell(missing ? row : row.parentElement.querySelector('.new'), missing?.name ?? 'name');
    } else if (['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) {
      const next = rows[rows.indexOf(row) + (back ? -1 : 1)];
      if (!next) sheet.finish(cell, true);
      sheet.focusCell(next ?? row, cell.name);
    } else if (['ArrowLeft', 'ArrowRight'].includes(event.key) && !event.shiftKey && sheet.leavesCell(cell, back)) {
      sheet.focusCell(row, cells[cells.indexOf(cell) + (back ? -1 : 1)]?.name);
    } else {
      return;
    }
    event.preventDefault();
  }

  // A browser's own search in a list would save each choice that the letters pass on their way.
  let spelt = '';
  function spell(list, letter) {
    const find = (start) => [...list.options].find((option) => option.text.toLowerCase().startsWith(start));
    spelt = (spelt + letter).toLowerCase();
    const option = find(spelt) ?? find(spelt = letter.toLowerCase());
    if (!option) return;
    sheet.typed(list);
    list.value = option.value;
  }

  on('keydown', '[data-edit] :is(input, select)', (cell, event) => {
    if (event.isComposing || event.defaultPrevented || !sheet.isCell(cell)) return;
    const row = cell.closest('tr.mode');
    const command = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (row && sheet.rangeKey(cell, event)) {
      event.preventDefault();
    } else if (event.key === 'Escape' && sheet.takeBack(cell)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (event.key === 'F2' && cell.type === 'text') {
      cell.setSelectionRange(cell.value.length, cell.value.length);
    } else if (row && ((command && event.key.toLowerCase() === 'd') || (event.altKey && event.key === 'Enter'))) {
      event.preventDefault();
      sheet.finish(cell, true);
      if (event.altKey && !row.matches('.new')) sheet.open(row, 'mode');
      else if (!row.matches('.new') && !cell.readOnly) sheet.act(row, { command: 'duplicate-mode' }, 'Duplicate a mode');
    } else if (row && cell.tagName === 'SELECT' && /^\S$/.test(event.key) && !command && !event.altKey) {
      event.preventDefault();
      spell(cell, event.key);
    } else if (!command && !event.altKey) {
      const edit = edits.get(cell);
      if (event.key === 'Enter' && (edit?.typing || (edit?.problem && !edit.held))) sheet.commit(cell);
      if (row) move(cell, row, event);
    }
  });

  on('focusin', '#grid :is(input, select)', (cell) => {
    spelt = '';
    if (!edits.get(cell)?.typing) cell.select?.();
  });
})();
