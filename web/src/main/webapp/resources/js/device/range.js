// A range of cells, chosen with Shift or the mouse: copy, cut, paste, fill down and clear.
// The focus stays in the cell where the range began. Results can be part of a range, to be copied.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;
  const CELL = '#grid tr.mode:not(.new) > td:not(.tools, .filler)';
  let range = null;
  let dragFrom = null;

  const rows = () => sheet.modeRows().filter((row) => !row.matches('.new'));
  const cellsOf = (row) => [...row.cells].filter((cell) => cell.matches(CELL) && cell.offsetParent !== null);
  const controlIn = (cell) => cell.querySelector('input, select');
  const placeOf = (cell) => ({ row: cell.parentElement, column: cellsOf(cell.parentElement).indexOf(cell) });
  // A band goes by its name where it has one, so that a copy has it too.
  const contentOf = (control) => (!edits.has(control) && control.dataset.text) || control.value;
  const between = (list, a, b) => list.slice(Math.min(a, b), Math.max(a, b) + 1);

  /** The range as lines of cells; none while it is a single cell. */
  function lines() {
    const all = rows();
    if (range && !(all.includes(range.from.row) && all.includes(range.to.row))) range = null;
    if (!range) return [];
    const { from, to } = range;
    const found = between(all, all.indexOf(from.row), all.indexOf(to.row))
      .map((row) => between(cellsOf(row), from.column, to.column));
    return found.flat().length > 1 ? found : [];
  }

  sheet.drawRange = () => {
    document.querySelectorAll('#grid .chosen').forEach((cell) => cell.classList.remove('chosen'));
    lines().flat().forEach((cell) => cell.classList.add('chosen'));
  };

  function choose(from, to) {
    range = from && { from, to };
    sheet.drawRange();
  }

  function extend(control, rowStep, columnStep) {
    const from = range?.from ?? placeOf(control.parentElement);
    const { row, column } = range?.to ?? from;
    const all = rows();
    const next = all[Math.max(0, Math.min(all.length - 1, all.indexOf(row) + rowStep))];
    choose(from, { row: next, column: Math.max(0, Math.min(cellsOf(next).length - 1, column + columnStep)) });
    cellsOf(next)[range.to.column].scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function textOf(cell) {
    const text = controlIn(cell) ? contentOf(controlIn(cell)) : (cell.querySelector('.figure') ?? cell).textContent.trim();
    // A spreadsheet would run a name that starts like a formula.
    const safe = /^[=+@-]/.test(text) && !/^[+-][\d.,\s/]+$/.test(text) ? `'${text}` : text;
    return safe.includes('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
  }

  /** Sets the range's inputs, in each column to one value. */
  function fill(cells, valueOf, label, command = 'fill') {
    const controls = cells[0].map(controlIn).filter(Boolean);
    const targets = cells.map((line) => line[0].parentElement);
    if (!controls.length || controls[0].readOnly || controls[0].disabled) return;
    const values = Object.fromEntries(controls.map((control) => [control.name, valueOf(control)]));
    const address = () => ({
      rows: targets.map(sheet.addressOf).map(({ radio, mode = '' }) => `${radio}\t${mode}`).join('\n'),
    });
    sheet.act(targets[0], { command, ...values }, label, address);
  }

  function clear(cells) {
    const names = cells[0].map((cell) => controlIn(cell)?.name);
    const wholeRows = ['name', 'band', 'power'].every((name) => names.includes(name));
    if (wholeRows) fill(cells, () => '', `Delete ${cells.length} ${cells.length === 1 ? 'mode' : 'modes'}`, 'remove-modes');
    else fill(cells, () => '', 'Clear');
  }

  /** Returns whether the key was one for the range. */
  sheet.rangeKey = (control, event) => {
    const command = event.ctrlKey || event.metaKey;
    const far = command ? 1e6 : 1;
    const step = { ArrowUp: [-far, 0], ArrowDown: [far, 0], ArrowLeft: [0, -far], ArrowRight: [0, far] }[event.key];
    const cells = lines();
    const inText = step?.[1] && !cells.length && (edits.get(control)?.typing || !sheet.leavesCell(control, step[1] < 0));
    if (step && event.shiftKey && !inText && control.parentElement.matches(CELL)) {
      sheet.finish(control, true);
      extend(control, ...step);
    } else if (cells.length && ['Delete', 'Backspace'].includes(event.key)) {
      clear(cells);
    } else if (cells.length && command && event.key.toLowerCase() === 'd') {
      const top = Object.fromEntries(cells[0].map(controlIn).filter(Boolean).map((each) => [each.name, contentOf(each)]));
      if (cells.length > 1) fill(cells.slice(1), (each) => top[each.name], 'Fill down');
    } else {
      if (!command && !['Shift', 'Alt'].includes(event.key)) choose(null);
      return cells.length > 0 && event.key === 'Escape';
    }
    return true;
  };

  function copy(control, event) {
    const cells = lines();
    if (!cells.length) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', cells.map((line) => `${line.map(textOf).join('\t')}\n`).join(''));
    if (event.type === 'cut') clear(cells);
  }

  on('copy', '#grid', copy);
  on('cut', '#grid', copy);

  /** Returns false for one value in one cell, which is typing like any other. */
  sheet.paste = (control, block) => {
    const cells = lines();
    const single = !/[\t\r\n]/.test(block.replace(/[\r\n]+$/, ''));
    if (!control.closest('#grid tr.mode') || control.readOnly || (single && !cells.length)) return false;
    if (single) {
      fill(cells, () => block.trim(), 'Paste');
      return true;
    }
    const start = (cells.length && controlIn(cells[0][0])) || control;
    if (edits.get(control)?.typing) sheet.takeBack(control);
    sheet.finish(control, true);
    const row = start.isConnected ? start.closest('tr') : document.activeElement.closest('tr');
    const columns = sheet.visibleCells(row).map((cell) => cell.name);
    sheet.act(row, { command: 'paste', block, columns: columns.slice(columns.indexOf(start.name)).join(' ') }, 'Paste');
    return true;
  };

  on('paste', '#grid :is(input, select)', (control, event) => {
    if (!event.defaultPrevented && sheet.paste(control, event.clipboardData.getData('text/plain'))) event.preventDefault();
  });

  on('mousedown', CELL, (cell, event) => {
    const anchor = document.activeElement.closest(CELL);
    if (event.button !== 0) return;
    if (event.shiftKey && anchor) {
      event.preventDefault();
      sheet.finish(document.activeElement, true);
      choose(placeOf(anchor), placeOf(cell));
    } else {
      choose(null);
      dragFrom = cell.querySelector('input') ? cell : null;
    }
  });

  on('mouseover', CELL, (cell, event) => {
    if (event.buttons !== 1) dragFrom = null;
    if (!dragFrom?.isConnected || (cell === dragFrom && !range)) return;
    sheet.finish(controlIn(dragFrom), true);
    choose(placeOf(dragFrom), placeOf(cell));
  });

  // Dragging chooses a range. The browser would rather move a cell's selected text into another.
  on('dragstart', '#grid', (grid, event) => event.preventDefault());
  on('focusin', '*', () => range && choose(null));
})();
