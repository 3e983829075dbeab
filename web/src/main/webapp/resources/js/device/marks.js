// What the user has typed that the server has not saved, and how the page shows it.
(() => {
  'use strict';
  const sheet = (window.deviceSheet ??= {});

  /**
   * By control: { seen, typing, value, problem, after, held }. "seen" is the saved value that the user typed over,
   * "value" what was last committed, "problem" why that is not saved, and "after" the step of undo that came before it.
   * A held edit waits for the user's choice, after someone else's change to the same cell or a failed request.
   */
  const edits = (sheet.edits = new Map());
  let notice = [];

  sheet.on = (type, selector, handler) => document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target?.closest('#device, .device-menu') && !sheet.redrawing) handler(target, event);
  }, true);

  sheet.controlsIn = (scope) => [...scope.querySelectorAll('input[name], select[name]')];
  sheet.isCell = (control) => !control.form && control.closest('[data-edit]') !== null;
  sheet.unsavedCells = () => [...edits.keys()].filter(sheet.isCell);
  sheet.heldCells = () => sheet.unsavedCells().filter((control) => edits.get(control).held);
  sheet.sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');

  /** Adds to the notice above the grid, which stays until it is dismissed: it may name typing that was not saved. */
  sheet.tell = (text) => { if (!notice.includes(text)) notice.push(text); };
  sheet.dismiss = () => { notice = []; };
  sheet.toast = (summary) => PF('deviceToast').show([{ severity: 'info', summary, detail: '' }]);

  sheet.revert = (control) => {
    edits.delete(control);
    sheet.setValue(control, sheet.savedValue(control));
  };

  sheet.labelOf = (control) =>
    control.getAttribute('aria-label') ?? control.closest('label')?.textContent.trim().split('\n')[0] ?? control.name;

  sheet.flash = (element) => element.animate({ backgroundColor: ['#ffe9a8', 'transparent'] }, 2500);

  function element(tag, className, text) {
    const made = document.createElement(tag);
    made.className = className;
    made.textContent = text;
    return made;
  }

  function mark(control, problem, index) {
    const row = control.closest('tr');
    const earlier = row?.nextElementSibling?.matches('.problem') && row.nextElementSibling.querySelector('span');
    control.setAttribute('aria-invalid', 'true');
    if (earlier && earlier.textContent.endsWith(`: ${problem}`)) {
      earlier.textContent = `This row: ${problem}`;
      control.setAttribute('aria-describedby', earlier.id);
      return;
    }
    const message = element('span', 'error-text', row ? `${sheet.labelOf(control)}: ${problem}` : problem);
    message.id = `problem-${index}`;
    message.setAttribute('role', 'alert');
    control.setAttribute('aria-describedby', message.id);
    if (row) {
      const line = element('tr', 'problem', '');
      const cell = line.insertCell();
      cell.colSpan = [...row.cells].reduce((sum, each) => sum + (each.offsetParent ? each.colSpan : 0), 0) || 1;
      cell.append(message);
      row.after(line);
    } else {
      message.classList.add('problem');
      (control.closest('.field') ?? control.closest('form, [data-edit]')).append(message);
    }
  }

  sheet.clearMarks = () => {
    document.querySelectorAll('#device .problem').forEach((each) => each.remove());
    for (const control of document.querySelectorAll('#device [aria-describedby^="problem-"]')) {
      control.removeAttribute('aria-invalid');
      control.removeAttribute('aria-describedby');
    }
  };

  function drawNotice() {
    const held = sheet.heldCells().length;
    const place = document.getElementById(sheet.panelIsOpen() ? 'panel-trouble' : 'trouble');
    const content = notice.length || held ? `${held}:${notice}` : '';
    for (const box of document.querySelectorAll('#trouble, #panel-trouble')) {
      const wanted = box === place ? content : '';
      if ((box.dataset.content ?? '') === wanted) continue;
      box.dataset.content = wanted;
      box.replaceChildren();
      if (wanted) box.append(noticeWithChoices(held));
    }
  }

  function noticeWithChoices(held) {
    const box = element('div', 'notice danger', '');
    const waiting = held === 1 ? 'Your marked edit is not saved.' : `Your ${held} marked edits are not saved.`;
    const text = element('div', 'lines', [...notice, ...(held ? [waiting] : [])].join('\n'));
    text.tabIndex = 0;
    box.append(text);
    const choices = held ? { keep: 'Save mine', discard: 'Discard mine' } : { dismiss: 'Dismiss' };
    for (const [choice, label] of Object.entries(choices)) {
      const button = element('button', 'button small', label);
      button.type = 'button';
      button.dataset.choice = choice;
      box.append(button);
    }
    return box;
  }

  sheet.drawState = () => {
    const cells = sheet.unsavedCells();
    const refused = cells.filter((control) => edits.get(control).problem).length;
    const [state, words] = sheet.saving() ? ['busy', 'Saving…']
      : refused ? ['refused', `${refused} ${refused === 1 ? 'value' : 'values'} not saved`]
        : sheet.adrift ? ['refused', sheet.adrift]
          : cells.length ? ['editing', 'Editing']
            : ['idle', sheet.hasSaved ? 'All saved' : ''];
    const status = document.getElementById('save-state');
    status.dataset.state = state;
    if (status.textContent !== words) status.textContent = words;
  };

  sheet.drawMarks = () => {
    sheet.clearMarks();
    [...edits].forEach(([control, edit], index) => {
      if (edit.problem && control.isConnected) mark(control, edit.problem, index);
    });
    drawNotice();
    sheet.drawState();
    sheet.drawRange();
    sheet.drawUndo();
  };
})();
