// Undo and redo. A step is the version that one of this tab's actions made. The server takes back what that version
// changed, as a new history entry; to redo is to take back the undoing.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;
  const MOST_STEPS = 200;
  let loaded;

  const storeKey = () => `undo ${sheet.shown().id} ${sheet.shown().revision}`;
  const steps = () => (loaded ??= JSON.parse(sessionStorage.getItem(storeKey())) ?? { undo: [], redo: [] });
  const store = () => sessionStorage.setItem(storeKey(), JSON.stringify(loaded));

  sheet.remember = (step, label) => {
    loaded = { undo: [...steps().undo, { step, label }].slice(-MOST_STEPS), redo: [] };
    store();
  };

  sheet.drawUndo = () => {
    for (const button of document.querySelectorAll('[data-retrace]')) {
      const last = steps()[button.dataset.retrace].at(-1);
      button.setAttribute('aria-disabled', String(!last));
      button.title = `${button.getAttribute('aria-label')}${last ? `: ${last.label}` : ''}`;
    }
  };

  function retrace(command) {
    const [from, to] = command === 'undo' ? ['undo', 'redo'] : ['redo', 'undo'];
    const cell = document.activeElement;
    const row = sheet.modeRows().indexOf(cell.closest('tr'));
    const resume = sheet.awaitReply();
    let last;
    sheet.enqueue({
      label: sheet.sentence(command).slice(0, -1),
      retraces: true,
      optional: true,
      fields() {
        // What the user did last may have been refused, and then it is that which goes.
        const refused = sheet.unsavedCells().findLast((each) => edits.get(each).problem);
        if (command === 'undo' && refused && edits.get(refused).after === steps().undo.at(-1)?.step) {
          sheet.takeBack(refused);
          return null;
        }
        last = steps()[from].at(-1);
        if (!last) sheet.toast(`There is nothing to ${command}.`);
        return last ? { command, step: last.step } : null;
      },
      saved(reply) {
        steps()[from].pop();
        if (reply.step) steps()[to].push({ step: reply.step, label: last.label });
        store();
        sheet.toast(`${command === 'undo' ? 'Undone' : 'Redone'}: ${last.label}`);
      },
      refused(reply) {
        if (reply.status !== 'busy') steps()[from].pop();
        store();
        sheet.tell(`Could not ${command} "${last.label}". ${sheet.sentence(reply.message)}`);
      },
      ended: (worked) => resume(worked, () => row >= 0 && !cell.isConnected && sheet.focusNear(row, cell.name)),
    });
  }

  sheet.lastStep = () => steps().undo.at(-1)?.step;

  on('click', '[data-retrace]', (button) => retrace(button.dataset.retrace));

  document.addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    const { target } = event;
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key)) return;
    // A form's text that has been typed into keeps the browser's own undo.
    if (target.matches('input') && !sheet.isCell(target) && target.value !== target.defaultValue) return;
    event.preventDefault();
    const command = key === 'y' || event.shiftKey ? 'redo' : 'undo';
    const typing = edits.get(target)?.typing || target.closest('[data-entering]');
    if (!typing && !sheet.shown().locked) retrace(command);
    else if (typing && command === 'undo') sheet.takeBack(target);
  });
})();
